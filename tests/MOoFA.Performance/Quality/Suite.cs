using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>The problems of each comparison.</summary>
internal static class Suite
{
    private static readonly string[] _usualInequalities = ["BNH", "SRN", "TNK", "OSY", "WeldedBeam"];

    // These are for budgets of tens of evaluations, and pagmo's driver lacks them.
    private static readonly string[] _forSurrogates = ["BraninCurrin", "VehicleSafety"];

    public static IEnumerable<Benchmark> Unconstrained =>
        Benchmarks.All.Where(b => b.Definition.Constraints.Count == 0 && !_forSurrogates.Contains(b.Name));

    public static IEnumerable<Benchmark> UsualInequality => _usualInequalities.Select(name => Benchmarks.Get(name));

    public static IEnumerable<Benchmark> Inequality =>
        Benchmarks.All.Where(b => b.Definition.Constraints.Count > 0 && !HasEquality(b));

    public static IEnumerable<Benchmark> Equality => Benchmarks.All.Where(HasEquality);

    public static IEnumerable<Benchmark> Large =>
    [
        Benchmarks.Get("DTLZ2", objectives: 5),
        Benchmarks.Get("DTLZ2", objectives: 10),
        Benchmarks.Get("ZDT1", variables: 300),
    ];

    /// <summary>The name, with the size if it is not the usual one.</summary>
    public static string Label(Benchmark benchmark)
    {
        ProblemDefinition usual = Benchmarks.Get(benchmark.Name).Definition;
        int objectives = benchmark.Definition.Objectives.Count;
        int variables = benchmark.Definition.Variables.Count;
        return objectives != usual.Objectives.Count ? $"{benchmark.Name}, {objectives} objectives"
            : variables != usual.Variables.Count ? $"{benchmark.Name}, {variables} variables"
            : benchmark.Name;
    }

    private static bool HasEquality(Benchmark benchmark) => benchmark.Definition.Constraints.Any(c => c.IsEquality);
}
