using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>Variables that each take a value of their own <see cref="Ladder"/>.</summary>
internal abstract class DiscreteSector(VariableInfo[] variables) : Sector(variables.Length)
{
    // Set if all variables count up alike from this number, as flags and the places of an order do.
    private readonly double? _commonLowest = Array.TrueForAll(
        variables,
        each => new Ladder(each).Counts && (each.Lower, each.Upper) == (variables[0].Lower, variables[0].Upper))
        ? variables[0].Lower
        : null;

    public override double Size { get; } = variables.Aggregate(1.0, (size, each) => size * new Ladder(each).Levels);

    protected Ladder[] Ladders { get; } = Array.ConvertAll(variables, variable => new Ladder(variable));

    public override long CellsOf(int index) => Ladders[index].IsEven ? Ladders[index].Levels : 0;

    public override double LengthOf(int index) => Ladders[index].Length;

    public override void Decode(Span<double> position, Span<double> values)
    {
        if (_commonLowest is double lowest)
        {
            CellKernels.Snap(position, Ladders[0].Levels, lowest, values);
            return;
        }

        for (int i = 0; i < position.Length; i++)
        {
            ref readonly Ladder ladder = ref Ladders[i];
            long level = ladder.LevelAt(position[i]);
            (position[i], values[i]) = (ladder.CentreOf(level), ladder.ValueOf(level));
        }
    }

    public override void Encode(ReadOnlySpan<double> values, Span<double> position)
    {
        for (int i = 0; i < position.Length; i++)
        {
            position[i] = Ladders[i].CentreOf(Ladders[i].NearestLevel(values[i]));
        }
    }

    public override int FindDisallowed(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!Ladders[i].Allows(values[i]))
            {
                return i;
            }
        }

        return -1;
    }

    public override void MoveToAllowed(Span<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Ladders[i].ValueOf(Ladders[i].NearestLevel(values[i]));
        }
    }

    public override void Redraw(RandomSource random, Span<double> position, int index)
    {
        ref readonly Ladder ladder = ref Ladders[index];
        position[index] = ladder.Levels < 2
            ? random.NextUnit()
            : ladder.CentreOf(OtherLevel(random, ladder.LevelAt(position[index]), ladder.Levels));
    }

    public override long NumberOf(ReadOnlySpan<double> position)
    {
        long number = 0;
        for (int i = 0; i < position.Length; i++)
        {
            number = (number * Ladders[i].Levels) + Ladders[i].LevelAt(position[i]);
        }

        return number;
    }

    public override void MoveToNumber(long number, Span<double> position)
    {
        for (int i = position.Length - 1; i >= 0; i--)
        {
            (number, long level) = Math.DivRem(number, Ladders[i].Levels);
            position[i] = Ladders[i].CentreOf(level);
        }
    }

    /// <summary>Any level but the given one.</summary>
    protected virtual long OtherLevel(RandomSource random, long level, long levels) =>
        (level + 1 + (long)(random.NextUnit() * (levels - 1))) % levels;
}
