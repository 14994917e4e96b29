namespace MOoFA.Problems.Tests;

internal static class Evaluation
{
    public static (double[] Objectives, bool IsFeasible) Evaluate(this Benchmark benchmark, params double[] x)
    {
        double[] objectives = new double[benchmark.Definition.Objectives.Count];
        double[] constraints = new double[benchmark.Definition.Constraints.Count];
        benchmark.Problem.Evaluate(x, objectives, constraints);
        bool feasible = benchmark.Definition.Constraints.Zip(constraints)
            .All(c => c.Second >= c.First.AtLeast && c.Second <= c.First.AtMost)
            && benchmark.Definition.Variables.Zip(x).All(v => v.Second >= v.First.Lower && v.Second <= v.First.Upper);
        return (objectives, feasible);
    }

    /// <summary>By how much a design misses its constraints' limits, in sum.</summary>
    public static double Violation(this Benchmark benchmark, double[] x)
    {
        double[] constraints = new double[benchmark.Definition.Constraints.Count];
        benchmark.Problem.Evaluate(x, new double[benchmark.Definition.Objectives.Count], constraints);
        return benchmark.Definition.Constraints
            .Zip(constraints, (c, value) => Math.Abs(value - Math.Clamp(value, c.AtLeast, c.AtMost)))
            .Sum();
    }

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-9) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance * Math.Max(1, Math.Abs(a)));
}
