using System.Security.Cryptography;
using MOoFA;
using MOoFA.Analysis;
using MOoFA.TestChild;

// Prints what must not depend on the runtime, in the C# that a project for .NET 8 gets.
Console.WriteLine($"runtime {Environment.Version.Major}");
IProblem[] problems =
[
    default(Valley.Problem), default(Dome.Problem), default(Hyperdome.Problem), default(Tank.Problem),
    default(Knapsack.Problem), default(Ridge.Problem), default(Depot.Problem), default(Loose.Problem),
];
foreach (IProblem problem in problems)
{
    foreach ((Algorithm algorithm, int budget) in
        new[] { (Algorithm.Adaptive, 25_000), (Algorithm.Paper, 3_000), (Algorithm.Surrogate, 40) })
    {
        if (algorithm != Algorithm.Adaptive && problem is Depot.Problem)
        {
            continue;
        }

        var options = new SolverOptions { Algorithm = algorithm, Seed = 1, MaxEvaluations = budget, MaxFrontSize =
            100 };
        SolverResult result = Solver.Solve(problem, options);
        result.SaveCsv("front.csv");
        result.SaveJson("front.json");
        result.SaveReport("front.html");
        Console.WriteLine(
            $"{result.Definition.Name} {algorithm} {Digest.Of(result)} {Hash("front.csv")} {Hash("front.json")} "
            + $"{FrontTable.Read("front.csv").Count} {FrontTable.Read("front.json").Count}");
    }
}

var saving = new SolverOptions { Seed = 1, MaxEvaluations = 200, CheckpointPath = $"{Guid.NewGuid()}.checkpoint" };
await Awaited.SolveAsync(saving);
Console.WriteLine(Digest.Of(Awaited.Solve(saving with { MaxEvaluations = 400, Parallelism = 2 })));

static string Hash(string path) => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)), 0, 8);

internal static partial class Depot
{
    [Objective]
    private static double Tour(
        [Permutation(Length = 12)] ReadOnlySpan<int> order,
        [Bounds(Length = 12, Sum = 4)] ReadOnlySpan<bool> open,
        [OneOf(16, 32, 128)] int load)
    {
        double length = 0;
        for (int i = 1; i < order.Length; i++)
        {
            length += Math.Abs((order[i] * 7 % 12) - (order[i - 1] * 7 % 12)) * (open[order[i]] ? 0.5 : 1);
        }

        return length / Math.Sqrt(load);
    }

    [Objective]
    private static double Cost(
        ReadOnlySpan<int> order, [Bounds(0, 1, Length = 3, Sum = 1)] ReadOnlySpan<double> share, int load) =>
        order[0] + (load * ((share[0] * share[0]) + (2 * share[1] * share[1]) + (3 * share[2] * share[2])));
}

internal static partial class Loose
{
    [Objective]
    private static double Near([Bounds(-1e30, 1e30)] double x, [Bounds(1, 2_000_000_000, Log = true)] int n) =>
        (x * x) + n;

    [Objective]
    private static double Far(double x, int n) => ((x - 2) * (x - 2)) + (1.0 / n);
}

internal static partial class Awaited
{
    [Objective]
    private static async Task<double> Near([Bounds(-9, 9)] double x, CancellationToken token)
    {
        await Task.Delay(0, token);
        return x * x;
    }

    [Objective]
    private static double Far(double x) => (x - 2) * (x - 2);
}
