using System.Runtime.InteropServices;
using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>Runs pagmo's algorithms on the driver's copies of our unconstrained benchmarks.</summary>
internal static class PagmoDriver
{
    private const int SmallBudget = 2_000;

    public static int MembersFor(int budget) => budget <= SmallBudget ? 40 : 100;

    /// <summary>Returns the objectives of every point that a run evaluated.</summary>
    public static PointSet Run(Benchmark benchmark, Rival rival, int budget, int seed)
    {
        int members = MembersFor(budget);
        var points =
            new PointSet(Call("run", benchmark, rival, budget, members, seed), benchmark.Definition.Objectives.Count);
        return points.Count <= budget && points.Count > budget - members
            ? points
            : throw new PagmoException($"{rival.Label()} made {points.Count} evaluations on a budget of {budget}.");
    }

    /// <summary>
    /// Returns nanoseconds per evaluation over whole runs, timed inside the driver after one to warm up.
    /// </summary>
    public static Summary Time(Benchmark benchmark, Rival rival, int budget, int runs = 5, int? members = null) =>
        Summary.Of(Call("time", benchmark, rival, budget, members ?? MembersFor(budget), runs));

    /// <summary>
    /// Throws unless the driver's problem has our bounds and values. Returns the largest relative difference.
    /// </summary>
    public static double Verify(Benchmark benchmark, int points = 200)
    {
        IReadOnlyList<VariableInfo> variables = benchmark.Definition.Variables;
        double[] output = Call("sample", benchmark, points);
        double[] bounds =
            [.. variables.Select(variable => variable.Lower), .. variables.Select(variable => variable.Upper)];
        double[] ours = new double[benchmark.Definition.Objectives.Count];
        double largest = 0;
        foreach (double[] row in output.Skip(bounds.Length).Chunk(variables.Count + ours.Length))
        {
            benchmark.Problem.Evaluate(row.AsSpan(0, variables.Count), ours, []);
            largest = ours.Zip(row[variables.Count..], (a, b) => Math.Abs(a - b) / Math.Max(1, Math.Abs(a)))
                .Aggregate(largest, Math.Max);
        }

        bool sameShape = output.Length == bounds.Length + (points * (variables.Count + ours.Length))
            && output.AsSpan().StartsWith(bounds);
        string difference = sameShape ? $"by {largest:G2}" : "in its bounds or size";
        return sameShape && largest < 1e-11
            ? largest
            : throw new PagmoException($"The driver's {benchmark.Name} differs from ours {difference}.");
    }

    private static double[] Call(string mode, Benchmark benchmark, params object[] rest)
    {
        ProblemDefinition shape = benchmark.Definition;
        object[] all = [mode, benchmark.Name, shape.Variables.Count, shape.Objectives.Count, .. rest];
        string[] arguments = [.. all.Select(argument => $"{argument}")];
        byte[] output = DriverBuild.Execute(
            DriverBuild.Executable.Value, arguments, $"The pagmo driver failed on: {string.Join(' ', arguments)}");
        return MemoryMarshal.Cast<byte, double>(output).ToArray();
    }
}
