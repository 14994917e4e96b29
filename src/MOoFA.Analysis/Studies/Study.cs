using static System.FormattableString;

namespace MOoFA.Analysis;

/// <summary>Runs problems × algorithms × seeds on all cores, and tests each algorithm against the first.</summary>
public sealed record Study
{
    private const int MaxRuns = 1_000_000;

    /// <summary>The problems, with distinct names.</summary>
    public required IReadOnlyList<StudyProblem> Problems { get; init; }

    /// <summary>The algorithms, with distinct names. The first is the baseline.</summary>
    public required IReadOnlyList<StudyAlgorithm> Algorithms { get; init; }

    /// <summary>The number of runs of each algorithm on each problem. A study makes at most 1,000,000 in all.</summary>
    public int Seeds { get; init; } = 11;

    /// <summary>The first of the consecutive seeds.</summary>
    public long FirstSeed { get; init; } = 1;

    /// <summary>How runs are scored.</summary>
    public Indicator Indicator { get; init; }

    /// <summary>The corrected p-value up to which a difference counts.</summary>
    public double Significance { get; init; } = 0.05;

    /// <summary>The most runs at once: by default, one for each core. It never changes a score.</summary>
    public int Parallelism { get; init; } = Environment.ProcessorCount;

    /// <summary>Receives the share of the runs that have finished, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    internal long RunCount => (long)Problems.Count * Algorithms.Count * Seeds;

    /// <summary>Makes the runs and compares them.</summary>
    /// <param name="cancellationToken">Ends the study early, with the runs that had finished.</param>
    public StudyResult Run(CancellationToken cancellationToken = default)
    {
        CheckNames(Problems?.Select(problem => problem?.Name), nameof(Problems));
        CheckNames(Algorithms?.Select(algorithm => algorithm?.Name), nameof(Algorithms));
        ArgumentOutOfRangeException.ThrowIfLessThan(Seeds, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(Parallelism, 1);
        string? fault =
            RunCount > MaxRuns ? Invariant($"The study has {RunCount:N0} runs; the limit is {MaxRuns:N0}.")
            : !Enum.IsDefined(Indicator) ? $"{Indicator} is not an indicator."
            : Significance is not (> 0 and < 1) ? "Significance must lie between 0 and 1."
            : Problems!.Any(problem => problem.Solve is null) ? "Each problem needs a Solve function."
            : Algorithms!.Any(algorithm => algorithm.Options is null) ? "Each algorithm needs Options."
            : Algorithms!.Any(algorithm => algorithm.Options.CheckpointPath is not null)
                ? "A study's runs cannot share a CheckpointPath: each would resume another."
            : null;
        return fault is null
            ? new StudyResult(this, Compare(new StudyRunner(this, cancellationToken).Run()))
            : throw new ArgumentException(fault);
    }

    private static void CheckNames(IEnumerable<string?>? names, string what)
    {
        string?[] all = [.. names ?? []];
        if (all.Length == 0 || all.Any(string.IsNullOrWhiteSpace))
        {
            throw new ArgumentException($"{what} needs at least one entry, and each needs a name.");
        }

        if (all.CountBy(name => name!).FirstOrDefault(group => group.Value > 1).Key is string repeated)
        {
            throw new ArgumentException($"{what} has '{repeated}' twice.");
        }
    }

    private StudyRow[] Compare(StudyRow[] rows)
    {
        string first = Algorithms[0].Name;
        var baselines = rows.Where(row => row.Algorithm == first).ToDictionary(row => row.Problem);
        var tests = rows.Index()
            .Where(row => row.Item.Algorithm != first && baselines.ContainsKey(row.Item.Problem))
            .Select(row => (row.Index, Test: RankSum(row.Item, baselines[row.Item.Problem])))
            .ToArray();
        double[] corrected = Statistics.Holm(tests.Select(entry => entry.Test.PValue));
        foreach (((int index, RankSumResult test), double adjusted) in tests.Zip(corrected))
        {
            bool better = (test.ChanceGreater > 0.5) == (Indicator == Indicator.Hypervolume);
            rows[index] = rows[index] with
            {
                PValue = test.PValue,
                AdjustedPValue = adjusted,
                Verdict = adjusted > Significance ? Verdict.Inconclusive : better ? Verdict.Better : Verdict.Worse,
            };
        }

        return rows;

        static RankSumResult RankSum(StudyRow row, StudyRow baseline) =>
            Statistics.RankSum(row.Runs.Select(run => run.Score), baseline.Runs.Select(run => run.Score));
    }
}
