using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.Surrogate.Models;

namespace MOoFA.Surrogate;

/// <summary>Takes a position up the slope of its promise, along the coordinates that have one.</summary>
internal sealed class Climb(SearchSpace space, FeatureMap map, Promise promise) : ISmooth
{
    private const double Nudge = 1e-5;

    private readonly Descent _descent = new(space.Dimensions);
    private readonly int[] _moving = new int[space.Dimensions];
    private readonly double[] _point = new double[space.Dimensions];
    private readonly double[] _position = new double[space.Stride];
    private readonly double[] _features = new double[Lanes.Doubles * space.Dimensions];
    private readonly double[] _promises = new double[Lanes.Doubles];
    private double _value;

    public void Improve(Span<double> position, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, double firstStep)
    {
        int count = 0;
        for (int d = 0; d < space.Dimensions; d++)
        {
            if (lower[d] < upper[d] && map.IsSmooth(d))
            {
                _descent.Lower[count] = Math.Min(lower[d], position[d]);
                _descent.Upper[count] = Math.Max(upper[d], position[d]);
                (_moving[count], _point[count]) = (d, position[d]);
                count++;
            }
        }

        if (count > 0)
        {
            position.CopyTo(_position);
            _descent.Minimize(this, _point.AsSpan(0, count), 12, firstStep, 0.003);
            MoveTo(_point.AsSpan(0, count));
            _position.CopyTo(position);
        }
    }

    public double ValueAt(ReadOnlySpan<double> point)
    {
        MoveTo(point);
        map.Write(_position, Features(0));
        promise.Write(_features, _promises);
        return _value = -_promises[0];
    }

    public void SlopesAt(ReadOnlySpan<double> point, Span<double> slopes)
    {
        for (int first = 0; first < point.Length; first += Lanes.Doubles)
        {
            int end = Math.Min(point.Length, first + Lanes.Doubles);
            for (int i = first; i < end; i++)
            {
                _position[_moving[i]] = point[i] + NudgeAt(point[i]);
                map.Write(_position, Features(i - first));
                _position[_moving[i]] = point[i];
            }

            promise.Write(_features, _promises);
            for (int i = first; i < end; i++)
            {
                slopes[i] = (-_promises[i - first] - _value) / NudgeAt(point[i]);
            }
        }
    }

    private static double NudgeAt(double coordinate) => coordinate < 0.5 ? Nudge : -Nudge;

    private Span<double> Features(int lane) => _features.AsSpan(lane * space.Dimensions, space.Dimensions);

    private void MoveTo(ReadOnlySpan<double> point)
    {
        for (int i = 0; i < point.Length; i++)
        {
            _position[_moving[i]] = point[i];
        }
    }
}
