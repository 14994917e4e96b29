using MOoFA.Analysis;

namespace MOoFA.Problems;

/// <summary>Repeats the experiments behind the MOoFA paper's Tables 3 and 4 and Figures 1 to 3.</summary>
public sealed record PaperTables
{
    private const int ReferenceSize = 500;
    private const int DenseReferenceSize = 100_000;
    private const int MaxRuns = 10_000;

    /// <summary>The paper's nine problems.</summary>
    public static IReadOnlyList<string> AllProblems { get; } =
        ["SCH", "FON", "KUR", "POL", "ZDT1", "ZDT2", "ZDT3", "ZDT4", "ZDT6"];

    /// <summary>The six problems that Table 3 and the figures show.</summary>
    public static IReadOnlyList<string> FigureProblems { get; } = ["SCH", "ZDT1", "ZDT2", "ZDT3", "ZDT4", "ZDT6"];

    /// <summary>The names of the benchmarks to run: by default the paper's nine.</summary>
    public IReadOnlyList<string> Problems { get; init; } = AllProblems;

    /// <summary>
    /// The algorithms to run: by default those of Figures 1, 2 and 3, then <see cref="Algorithm.Adaptive"/>.
    /// </summary>
    public IReadOnlyList<Algorithm> Algorithms { get; init; } =
        [Algorithm.PaperRank, Algorithm.Paper, Algorithm.PaperDominated, Algorithm.Adaptive];

    /// <summary>
    /// Whether on ZDT4 the row of each of the paper's variants is followed by one with
    /// <see cref="PaperOptions.OneDrawPerMove"/>.
    /// </summary>
    public bool BothReadingsOfZdt4 { get; init; }

    /// <summary>The number of runs of each algorithm on each problem, at most 10,000. The paper made 10.</summary>
    public int Seeds { get; init; } = 10;

    /// <summary>The first of the consecutive seeds.</summary>
    public long FirstSeed { get; init; } = 1;

    /// <summary>The most runs at once: by default, one for each core. It never changes a figure.</summary>
    public int Parallelism { get; init; } = Environment.ProcessorCount;

    /// <summary>Receives the share of the runs that have finished, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>
    /// Returns the paper's settings: 50 fireflies for 100 iterations, or 100 for 500 on ZDT4 and for MOoFA-dom.
    /// <see cref="Algorithm.Adaptive"/> gets as many evaluations as MOoFA makes.
    /// </summary>
    /// <param name="problem">A benchmark's name.</param>
    /// <param name="algorithm">The algorithm to run.</param>
    public static SolverOptions OptionsFor(string problem, Algorithm algorithm)
    {
        (int size, int iterations) =
            Benchmarks.Get(problem).Name == "ZDT4" || algorithm == Algorithm.PaperDominated ? (100, 500) : (50, 100);
        return algorithm == Algorithm.Adaptive
            ? new SolverOptions { MaxEvaluations = size + (iterations * size * (size - 1) / 2) }
            : new SolverOptions { Algorithm = algorithm, PopulationSize = size, MaxIterations = iterations };
    }

    /// <summary>Makes the runs, and returns a row for each problem and algorithm, in that order.</summary>
    /// <param name="cancellationToken">Ends the work early, with rows of the runs that had finished.</param>
    public IReadOnlyList<PaperRow> Run(CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Seeds, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Seeds, MaxRuns);
        ArgumentOutOfRangeException.ThrowIfLessThan(Parallelism, 1);
        Benchmark[] benchmarks =
            [.. Problems.Select(name => Benchmarks.Get(name)).DistinctBy(benchmark => benchmark.Name)];
        Algorithm[] algorithms = [.. Algorithms.Distinct()];
        if (algorithms.Contains(Algorithm.Surrogate))
        {
            throw new ArgumentException("Algorithms holds Surrogate, whose limit is below the paper's budgets.");
        }

        if (!algorithms.All(Enum.IsDefined))
        {
            throw new ArgumentException("Algorithms holds a value that is not an algorithm.");
        }

        var rows = new List<PaperRow>();
        double total = (double)benchmarks.Sum(benchmark => Settings(benchmark, algorithms).Count()) * Seeds;
        int finished = 0;
        void Report() => Progress?.Report(++finished / total);
        foreach (Benchmark benchmark in benchmarks.TakeWhile(_ => !cancellationToken.IsCancellationRequested))
        {
            var fronts = (benchmark.ReferenceFront(ReferenceSize), benchmark.ReferenceFront(DenseReferenceSize));
            rows.AddRange(Settings(benchmark, algorithms)
                .Select(options => RunRow(benchmark, options, fronts, Report, cancellationToken))
                .OfType<PaperRow>());
        }

        return rows;
    }

    private IEnumerable<SolverOptions> Settings(Benchmark benchmark, Algorithm[] algorithms)
    {
        foreach (Algorithm algorithm in algorithms)
        {
            SolverOptions options = OptionsFor(benchmark.Name, algorithm);
            yield return options;
            if (BothReadingsOfZdt4 && benchmark.Name == "ZDT4"
                && algorithm is Algorithm.Paper or Algorithm.PaperRank or Algorithm.PaperDominated)
            {
                yield return options with { Paper = new() { OneDrawPerMove = true } };
            }
        }
    }

    private PaperRow? RunRow(
        Benchmark benchmark,
        SolverOptions options,
        (PointSet Sparse, PointSet Dense) fronts,
        Action report,
        CancellationToken cancellationToken)
    {
        var runs = new List<PaperRun>();
        SolverResult? best = null;
        ParallelRuns.ForEach(
            Enumerable.Range(0, Seeds),
            Parallelism,
            index =>
            {
                SolverResult result = benchmark.Solve(options with { Seed = FirstSeed + index }, cancellationToken);
                if (result.StopReason == StopReason.Cancelled)
                {
                    return;
                }

                var run = PaperRun.Measure(result, fronts.Sparse, fronts.Dense);
                lock (runs)
                {
                    runs.Add(run);
                    best = runs.MinBy(other => other.Standing) == run ? result : best;
                    report();
                }
            },
            cancellationToken);
        return best is null ? null
            : new PaperRow(benchmark.Name, options.Algorithm, [.. runs.OrderBy(run => run.Seed)], best);
    }
}
