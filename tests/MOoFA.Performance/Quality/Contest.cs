using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>Runs and scores each side over a range of seeds. Unset sizes are left to each comparison.</summary>
internal sealed record Contest(
    ScoreCache Cache, Algorithm Algorithm, Regex Filter, int? Seeds, int FirstSeed, int? Budget, int Threads)
{
    public const int UsualSeeds = 11;
    public const int UsualBudget = 25_000;

    public static Rival[] Rivals { get; } = Enum.GetValues<Rival>();

    public string[] Sides => [Algorithm.ToString(), .. Rivals.Select(RivalNames.Label)];

    public IEnumerable<Benchmark> Chosen(IEnumerable<Benchmark> benchmarks) =>
        benchmarks.Where(b => Filter.IsMatch(b.Name));

    public Contest OrElse(int seeds, int budget) => this with { Seeds = Seeds ?? seeds, Budget = Budget ?? budget };

    public string Describe() => $"{Budget:N0} evaluations, seeds {FirstSeed} to {FirstSeed + Seeds - 1}";

    /// <summary>Solves once for each seed, and measures each result.</summary>
    public T[] Ours<T>(Benchmark benchmark, Func<SolverResult, T> measure) =>
        EachSeed(seed => measure(benchmark.Solve(OptionsFor(seed))));

    public SolverOptions OptionsFor(int seed) => new() { Algorithm = Algorithm, MaxEvaluations = Budget, Seed = seed };

    /// <summary>
    /// Each side's scores, ours first. We are scored on our front, and a rival on all that it evaluated.
    /// </summary>
    public Score[][] AllSides(Benchmark benchmark)
    {
        var scorer = new Scorer(benchmark);
        var verified = new Lazy<double>(() => PagmoDriver.Verify(benchmark));
        int budget = Budget!.Value;
        string problem =
            $"{benchmark.Name} {benchmark.Definition.Variables.Count} {benchmark.Definition.Objectives.Count}";
        Score[] Theirs(Rival rival) => EachSeed(seed => Cache.GetOrAdd(
            $"{problem} {rival} {budget} {PagmoDriver.MembersFor(budget)} {seed}",
            () =>
            {
                _ = verified.Value;
                return scorer.Of(PagmoDriver.Run(benchmark, rival, budget, seed));
            }));

        return [Ours(benchmark, result => scorer.Of(result)), .. Rivals.Select(Theirs)];
    }

    public T[] EachSeed<T>(Func<int, T> run)
    {
        var results = new T[Seeds!.Value];
        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, results.Length), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Threads },
            i => results[i] = run(FirstSeed + i));
        return results;
    }
}
