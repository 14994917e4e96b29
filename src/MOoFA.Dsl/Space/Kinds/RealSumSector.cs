using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>Continuous variables with a sum. A position stands for the nearest values that have it.</summary>
internal sealed class RealSumSector : Sector
{
    private const double Rounding = 1e-14;

    private readonly VariableInfo[] _variables;
    private readonly double _sum;

    // As much of each range as the sum and the other bounds leave.
    private readonly double[] _lower;
    private readonly double[] _upper;

    public RealSumSector(VariableInfo[] variables)
        : base(variables.Length)
    {
        (_variables, _sum) = (variables, variables[0].Group!.Sum!.Value);
        double spare = Math.Max(0, _sum - variables.Sum(variable => variable.Lower));
        double lacking = Math.Max(0, variables.Sum(variable => variable.Upper) - _sum);

        // Twice the room, which rounding cannot make too little.
        _upper = Array.ConvertAll(variables, variable => Math.Min(variable.Upper, variable.Lower + (2 * spare)));
        _lower = [.. variables.Select(
            (variable, i) => Math.Clamp(variable.Upper - (2 * lacking), variable.Lower, _upper[i]))];
        Size = Enumerable.Range(0, Length).Count(i => _upper[i] > _lower[i]) < 2 ? 1 : double.PositiveInfinity;
    }

    public override double Size { get; }

    public override Texture TextureOf(int index) => Texture.Continuous;

    public override double LengthOf(int index) => _upper[index] - _lower[index];

    public override void Decode(Span<double> position, Span<double> values)
    {
        for (int i = 0; i < Length; i++)
        {
            values[i] =
                Math.Clamp((_lower[i] * (1 - position[i])) + (_upper[i] * position[i]), _lower[i], _upper[i]) + 0.0;
        }

        if (Project(values))
        {
            Encode(values, position);
        }
    }

    public override void Encode(ReadOnlySpan<double> values, Span<double> position)
    {
        for (int i = 0; i < Length; i++)
        {
            position[i] = LengthOf(i) > 0 ? Math.Clamp((values[i] - _lower[i]) / LengthOf(i), 0, 1) : 0;
        }
    }

    public override int FindDisallowed(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < Length; i++)
        {
            if (!(values[i] >= _variables[i].Lower && values[i] <= _variables[i].Upper))
            {
                return i;
            }
        }

        return -1;
    }

    public override void MoveToAllowed(Span<double> values)
    {
        for (int i = 0; i < Length; i++)
        {
            values[i] = Math.Clamp(values[i], _lower[i], _upper[i]);
        }

        Project(values);
    }

    public override void Redraw(RandomSource random, Span<double> position, int index) =>
        Transfer(random, position, index, random.NextUnit() - position[index]);

    public override void Step(RandomSource random, Span<double> position, int index, IStepLaw law) =>
        Transfer(random, position, index, law.NextStep());

    public override long NumberOf(ReadOnlySpan<double> position) => 0;

    public override void MoveToNumber(long number, Span<double> position) => position.Clear();

    /// <summary>Moves one coordinate, as far as another can make up for it.</summary>
    private void Transfer(RandomSource random, Span<double> position, int index, double step)
    {
        double wanted = (Math.Clamp(position[index] + step, 0, 1) - position[index]) * LengthOf(index);
        for (int tried = 0, other = random.Next(Length); wanted != 0 && tried < Length; tried++, other++)
        {
            other %= Length;
            double moved =
                Math.Clamp(wanted, (position[other] - 1) * LengthOf(other), position[other] * LengthOf(other));
            if (other != index && moved != 0)
            {
                position[index] = Math.Clamp(position[index] + (moved / LengthOf(index)), 0, 1);
                position[other] = Math.Clamp(position[other] - (moved / LengthOf(other)), 0, 1);
                return;
            }
        }
    }

    /// <summary>Shares what is missing among the elements that have room, and returns whether anything was.</summary>
    private bool Project(Span<double> values)
    {
        // Each pass but the last few takes an element to its bound.
        for (int pass = 0; pass < Length + 8; pass++)
        {
            double missing = _sum, size = 0;
            int rising = 0, falling = 0;
            for (int i = 0; i < Length; i++)
            {
                (missing, size) = (missing - values[i], size + Math.Abs(values[i]));
                (rising, falling) =
                    (rising + (values[i] < _upper[i] ? 1 : 0), falling + (values[i] > _lower[i] ? 1 : 0));
            }

            int free = missing > 0 ? rising : falling;
            if (free == 0 || Math.Abs(missing) <= Rounding * Math.Sqrt(Length) * size)
            {
                return pass > 0;
            }

            double share = missing / free;
            for (int i = 0; i < Length; i++)
            {
                values[i] = Math.Clamp(values[i] + share, _lower[i], _upper[i]) + 0.0;
            }
        }

        return true;
    }
}
