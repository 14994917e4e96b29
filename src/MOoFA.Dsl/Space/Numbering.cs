namespace MOoFA.Space;

/// <summary>
/// Counts the points of a space, and numbers those of a small one, with the first variable most significant. A sector
/// that is not active has no digit, so two points that differ only there have one number.
/// </summary>
internal sealed class Numbering
{
    private readonly Digit[] _roots;

    public Numbering(ProblemDefinition definition, PlacedSector[] sectors)
    {
        _roots = Array.TrueForAll(sectors, placed => definition.Variables[placed.FirstVariable].ActiveWhen is null)
            ? Array.ConvertAll(sectors, placed => new Digit(placed, []))
            : Nest(definition, sectors);
        Size = SizeOf(_roots);
    }

    /// <summary>The number of points; infinite if any variable is continuous.</summary>
    public double Size { get; }

    public long NumberOf(ReadOnlySpan<double> position) => NumberOf(_roots, position);

    public void MoveToNumber(long number, Span<double> position) => MoveToNumber(_roots, number, position);

    private static Digit[] Nest(ProblemDefinition definition, PlacedSector[] sectors)
    {
        VariableActivation? ActivationOf(PlacedSector placed) => definition.Variables[placed.FirstVariable].ActiveWhen;
        ILookup<int, PlacedSector> dependants = sectors.ToLookup(placed => ActivationOf(placed)?.Variable ?? -1);

        // Deepest first, since a chain of conditions may be longer than the stack.
        List<PlacedSector> downward = [.. dependants[-1]];
        for (int i = 0; i < downward.Count; i++)
        {
            downward.AddRange(dependants[downward[i].FirstVariable]);
        }

        var digits = new Dictionary<int, Digit>();
        for (int i = downward.Count - 1; i >= 0; i--)
        {
            PlacedSector placed = downward[i];
            IEnumerable<Branch> branches =
                from dependant in dependants[placed.FirstVariable]
                from value in ActivationOf(dependant)!.Values
                group digits[dependant.FirstVariable] by LevelOf(placed, value) into active
                orderby active.Key
                select new Branch(active.Key, [.. active]);
            digits[placed.FirstVariable] = new Digit(placed, [.. branches]);
        }

        return [.. dependants[-1].Select(placed => digits[placed.FirstVariable])];
    }

    private static long LevelOf(PlacedSector decider, double value)
    {
        double[] position = new double[decider.Dimensions];
        decider.Sector.Encode([value], position);
        return decider.Sector.NumberOf(position);
    }

    private static double SizeOf(Digit[] digits)
    {
        double size = 1;
        foreach (Digit digit in digits)
        {
            size *= digit.Size;
        }

        return size;
    }

    private static long NumberOf(Digit[] digits, ReadOnlySpan<double> position)
    {
        long number = 0;
        foreach (Digit digit in digits)
        {
            long level = digit.Placed.Sector.NumberOf(digit.Placed.Coordinates(position)), own = level;
            foreach (Branch branch in digit.Branches)
            {
                own += branch.Level < level ? (long)branch.Size - 1
                    : branch.Level == level ? NumberOf(branch.Active, position)
                    : 0;
            }

            number = (number * (long)digit.Size) + own;
        }

        return number;
    }

    private static void MoveToNumber(Digit[] digits, long number, Span<double> position)
    {
        for (int d = digits.Length - 1; d >= 0; d--)
        {
            (number, long level) = Math.DivRem(number, (long)digits[d].Size);
            foreach (Branch branch in digits[d].Branches)
            {
                if (level >= branch.Level && level < branch.Level + branch.Size)
                {
                    MoveToNumber(branch.Active, level - branch.Level, position);
                }

                level -= Math.Clamp(level - branch.Level, 0, (long)branch.Size - 1);
            }

            digits[d].Placed.Sector.MoveToNumber(level, digits[d].Placed.Coordinates(position));
        }
    }

    /// <summary>A sector, with those of its levels that make others active.</summary>
    private sealed record Digit(PlacedSector Placed, Branch[] Branches)
    {
        public double Size { get; } =
            Placed.Sector.Size + (Branches.Length > 0 ? Branches.Sum(branch => branch.Size - 1) : 0);
    }

    private sealed record Branch(long Level, Digit[] Active)
    {
        public double Size { get; } = SizeOf(Active);
    }
}
