using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using static System.FormattableString;

namespace MOoFA.Engine;

/// <summary>The known designs that a problem can take, as its own rows, with notes on those that it cannot.</summary>
internal sealed record KnownRows(IReadOnlyList<double[]> Rows, IReadOnlyList<string> Notes)
{
    private const int MostNamed = 10;

    public static KnownRows None { get; } = new([], []);

    /// <exception cref="ArgumentException">A column is missing.</exception>
    public static KnownRows Match(KnownDesigns? known, SearchSpace space)
    {
        if (known is null)
        {
            return None;
        }

        ProblemDefinition definition = space.Definition;
        int[] columns = FindColumns(known, definition);
        List<double[]> rows = [];
        string? firstFault = null;
        for (int i = 0; i < known.Count; i++)
        {
            IReadOnlyList<double> given = known.Rows[i];
            double[] row = Array.ConvertAll(columns, column => column < 0 ? double.NaN : given[column] + 0.0);
            Span<double> point = row.AsSpan(0, definition.VariableCount);
            definition.RestInactive(point);
            if (StartingPoints.FindFault(point, space) is string fault)
            {
                firstFault ??= Invariant($"Row {i + 1} {fault}.");
                continue;
            }

            space.MoveToAllowed(point);
            rows.Add(row);
        }

        int left = known.Count - rows.Count;
        string note = Invariant($"{left} of {known.Count} known designs {(left == 1 ? "was" : "were")} left out. ");
        return new KnownRows(rows, left == 0 ? known.Notes : [.. known.Notes, note + firstFault]);
    }

    /// <summary>The names of a row's numbers.</summary>
    public static string[] NamesOf(ProblemDefinition definition) =>
    [
        .. definition.Variables.Select(variable => variable.Name),
        .. definition.Objectives.Select(objective => objective.Name),
        .. definition.Constraints.Select(constraint => constraint.Name),
    ];

    /// <summary>
    /// Each point once, with today's guards. A noisy problem gets the mean of its rows, and any other the first that
    /// did not fail.
    /// </summary>
    public List<(double[] Row, int Measurements)> Merge(ProblemDefinition definition, Guards guards, Feasibility judge)
    {
        int variables = definition.VariableCount;
        List<(double[] Row, int Measurements)> merged = [];
        Dictionary<ulong, int> places = [];
        foreach (double[] row in Rows.Select(row => row.ToArray()))
        {
            if (definition.HasGuards)
            {
                guards.Compute(row, row.AsSpan(variables + definition.ObjectiveCount));
            }

            int measurements = judge.CanJudge(row.AsSpan(variables)) ? 1 : 0;
            ulong hash = HashKernels.Hash(row.AsSpan(0, variables));
            if (!places.TryGetValue(hash, out int place))
            {
                places[hash] = merged.Count;
                merged.Add((row, measurements));
            }
            else if (merged[place].Measurements == 0)
            {
                merged[place] = (row, measurements);
            }
            else if (definition.HasNoise)
            {
                (double[] means, int count) = merged[place];
                merged[place] = (means, Means.Include(means.AsSpan(variables), count, row.AsSpan(variables)));
            }
        }

        return merged;
    }

    /// <summary>The column of each number of a row; -1 for a guard that has none.</summary>
    private static int[] FindColumns(
        KnownDesigns known, ProblemDefinition definition, string option = nameof(SolverOptions.KnownDesigns))
    {
        string[] names = NamesOf(definition);
        HashSet<string> wanted = [.. names];
        Dictionary<string, int> exact = [], loose = new(StringComparer.OrdinalIgnoreCase);
        for (int column = 0; column < known.Names.Count; column++)
        {
            (wanted.Contains(known.Names[column]) ? exact : loose).TryAdd(known.Names[column], column);
        }

        int[] columns =
            Array.ConvertAll(names, name => exact.GetValueOrDefault(name, loose.GetValueOrDefault(name, -1)));
        int firstConstraint = definition.VariableCount + definition.ObjectiveCount;
        string[] missing =
        [
            .. names.Where((_, i) =>
                columns[i] < 0 && (i < firstConstraint || !definition.Constraints[i - firstConstraint].IsGuard)),
        ];
        string listed = string.Join(", ", missing.Take(MostNamed).Select(name => $"'{name}'"))
            + (missing.Length > MostNamed ? Invariant($" and {missing.Length - MostNamed} more") : "");
        return missing.Length == 0
            ? columns
            : throw new ArgumentException($"SolverOptions.{option} has no column for {listed}.", option);
    }
}
