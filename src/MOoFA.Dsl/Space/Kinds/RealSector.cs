using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>Continuous variables.</summary>
internal sealed class RealSector(VariableInfo[] variables) : Sector(variables.Length)
{
    private readonly Interval[] _intervals = Array.ConvertAll(variables, variable => new Interval(variable));

    public override double Size => double.PositiveInfinity;

    /// <summary>Whether each value is a straight-line function of its coordinate.</summary>
    public bool IsLinear => Array.TrueForAll(_intervals, interval => interval.IsLinear);

    public override Texture TextureOf(int index) => Texture.Continuous;

    public override double LengthOf(int index) => _intervals[index].Length;

    public override void Decode(Span<double> position, Span<double> values)
    {
        for (int i = 0; i < _intervals.Length; i++)
        {
            values[i] = _intervals[i].ValueAt(position[i]);
        }
    }

    public override void Encode(ReadOnlySpan<double> values, Span<double> position)
    {
        for (int i = 0; i < _intervals.Length; i++)
        {
            position[i] = _intervals[i].UnitOf(values[i]);
        }
    }

    public override int FindDisallowed(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < _intervals.Length; i++)
        {
            if (!(values[i] >= _intervals[i].Lower && values[i] <= _intervals[i].Upper))
            {
                return i;
            }
        }

        return -1;
    }

    public override void MoveToAllowed(Span<double> values)
    {
        for (int i = 0; i < _intervals.Length; i++)
        {
            values[i] = Math.Clamp(values[i], _intervals[i].Lower, _intervals[i].Upper);
        }
    }

    public override void Redraw(RandomSource random, Span<double> position, int index) =>
        position[index] = random.NextUnit();

    public override void Step(RandomSource random, Span<double> position, int index, IStepLaw law) =>
        position[index] += law.NextStep();
}
