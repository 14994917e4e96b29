using MOoFA.Kernels;
using MOoFA.Space;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// Finds the point of the cube that is nearest to a target and meets a linear model of the constraints. It runs
/// Newton's method on one price for each constraint: given the prices, the point is the target pushed back along the
/// constraints' normals and clamped. Constraints give a little, so those in conflict are met as nearly as they can be.
/// </summary>
internal sealed class Projection(SearchSpace space, double[] movable)
{
    private const int MostSteps = 60;
    private const int MostHalvings = 30;
    private const double Give = 1e-12;
    private const double Precision = 1e-11;
    private const double Damping = 1e-4;
    private const double Overshoot = 0.1;
    private const double LeastInset = 2e-9;

    private readonly int _stride = space.Stride;
    private readonly double[] _normals = new double[space.Definition.ConstraintCount * space.Stride];
    private readonly Limit[] _limits = new Limit[space.Definition.ConstraintCount];
    private readonly int[] _active = new int[space.Definition.ConstraintCount];
    private readonly double[] _changes = new double[space.Definition.ConstraintCount];
    private readonly Cholesky _system = new(space.Definition.ConstraintCount);
    private readonly double[] _origin = new double[space.Stride];
    private readonly double[] _unclamped = new double[space.Stride];
    private readonly double[] _push = new double[space.Stride];
    private readonly double[] _free = new double[space.Stride];
    private readonly double[] _zeros = new double[space.Stride];

    /// <summary>Takes the constraints to meet: each equality at its middle, and each limit a little inside.</summary>
    public void Load(ConstraintModel model)
    {
        model.Anchor.CopyTo(_origin);
        for (int c = 0; c < _limits.Length; c++)
        {
            ConstraintInfo info = space.Definition.Constraints[c];
            double length = Math.Sqrt(DistanceKernels.WeightedSquare(model.Slopes(c), _zeros, movable));
            double low = (info.AtLeast - model.Values[c]) / length, high = (info.AtMost - model.Values[c]) / length;
            Normal(c).Clear();
            _limits[c] = new Limit { Low = double.NegativeInfinity, High = double.PositiveInfinity };
            if (!info.IsCondition && low < 1e6 && high > -1e6 && length > 1e-150)
            {
                double halfWidth = (high - low) / 2, broken = Math.Max(0, Math.Max(low, -high));
                double inset = info.IsEquality ? halfWidth : Math.Min(halfWidth, LeastInset + (Overshoot * broken));
                (_limits[c].Low, _limits[c].High) = (low + inset, inset == halfWidth ? low + inset : high - inset);
                LinearKernels.Tilt(1 / length, movable, model.Slopes(c), _zeros, Normal(c));
            }
        }
    }

    /// <summary>Replaces a target, which may lie outside the cube, with the nearest point.</summary>
    public void Apply(Span<double> point)
    {
        point.CopyTo(_unclamped);
        foreach (ref Limit limit in _limits.AsSpan())
        {
            limit.Price = 0;
        }

        for (int step = 0; ; step++)
        {
            _unclamped.CopyTo(point);
            MoveKernels.Clamp(point);
            int count = FindActive(point, out double worst);
            if (worst < Precision || step == MostSteps || !Advance(point, FindChanges(point, count, worst)))
            {
                return;
            }
        }
    }

    /// <summary>Lists the constraints that are broken or have a price, and measures how far each is off.</summary>
    private int FindActive(ReadOnlySpan<double> point, out double worst)
    {
        int count = 0;
        worst = 0;
        for (int c = 0; c < _limits.Length; c++)
        {
            ref Limit limit = ref _limits[c];
            double value = LinearKernels.Predict(Normal(c), point, _origin);
            double wanted = limit.Price > 0 ? limit.High
                : limit.Price < 0 ? limit.Low
                : Math.Clamp(value, limit.Low, limit.High);
            limit.Excess = value - wanted - (Give * limit.Price);
            if (limit.Price != 0 || limit.Excess != 0 || limit.Low == limit.High)
            {
                (_active[count++], worst) = (c, Math.Max(worst, Math.Abs(limit.Excess)));
            }
        }

        return count;
    }

    /// <summary>Finds Newton's changes to the prices, without the limits that would pull. Returns how many.</summary>
    private int FindChanges(ReadOnlySpan<double> point, int count, double worst)
    {
        for (int d = 0; d < _stride; d++)
        {
            _free[d] = point[d] == _unclamped[d] ? 1 : 0;
        }

        for (int before = -1; count != before;)
        {
            for (int i = 0; i < count; i++)
            {
                Array.Clear(_push);
                LinearKernels.Tilt(1, _free, Normal(_active[i]), _zeros, _push);
                Span<double> products = _system.Row(i);
                for (int j = 0; j <= i; j++)
                {
                    products[j] = LinearKernels.Predict(_push, Normal(_active[j]), _zeros);
                }

                _changes[i] = _limits[_active[i]].Excess;
            }

            _system.Solve(Give + (Damping * Math.Min(1, worst)), _changes.AsSpan(0, count));
            (before, count) = (count, 0);
            for (int i = 0; i < before; i++)
            {
                ref Limit limit = ref _limits[_active[i]];
                _active[count] = _active[i];
                count += limit.Price == 0 && limit.Low < limit.High && _changes[i] * limit.Excess < 0 ? 0 : 1;
            }
        }

        return count;
    }

    /// <summary>Changes the prices for as long as that helps and no limit's price changes sign.</summary>
    private bool Advance(ReadOnlySpan<double> point, int count)
    {
        ReadOnlySpan<double> changes = _changes.AsSpan(0, count);
        LinearKernels.Blend(1, _zeros, changes, _active.AsSpan(0, count), _normals, _push);
        double slope = 0, give = 0, longest = double.PositiveInfinity;
        for (int i = 0; i < count; i++)
        {
            ref Limit limit = ref _limits[_active[i]];
            (slope, give) = (slope + (changes[i] * limit.Excess), give + (Give * changes[i] * changes[i]));
            if (limit.Low < limit.High && limit.Price * changes[i] < 0)
            {
                longest = Math.Min(longest, -limit.Price / changes[i]);
            }
        }

        double length = slope > 0 ? FindLength(point, slope, give, longest) : 0;
        if (length is not (> 0 and < 1e30))
        {
            return false;
        }

        for (int i = 0; i < count; i++)
        {
            ref Limit limit = ref _limits[_active[i]];
            limit.Price = -limit.Price / changes[i] == length ? 0 : limit.Price + (length * changes[i]);
        }

        MoveKernels.AddDifference(_unclamped, -length, _push, _zeros, _unclamped);
        return true;
    }

    /// <summary>Finds about where the slope, which falls along the step, reaches 0.</summary>
    private double FindLength(ReadOnlySpan<double> point, double slope, double give, double longest)
    {
        double low = 0, high = double.PositiveInfinity, length = Math.Min(1, longest);
        for (int attempt = 0; attempt < MostHalvings; attempt++)
        {
            MoveKernels.AddDifference(_unclamped, -length, _push, _zeros, _free);
            MoveKernels.Clamp(_free);
            double left = slope - (give * length) + LinearKernels.Predict(_push, _free, point);
            if (Math.Abs(left) < 0.1 * slope || (left > 0 && length == longest))
            {
                return length;
            }

            (low, high) = left > 0 ? (length, high) : (low, length);
            length = double.IsInfinity(high) ? Math.Min(4 * low, longest) : low == 0 ? high / 8 : (low + high) / 2;
        }

        return low;
    }

    private Span<double> Normal(int constraint) => _normals.AsSpan(constraint * _stride, _stride);

    /// <summary>The distances along a constraint's normal, from the model's anchor, between which it holds.</summary>
    private struct Limit
    {
        public double Low;
        public double High;
        public double Price;
        public double Excess;
    }
}
