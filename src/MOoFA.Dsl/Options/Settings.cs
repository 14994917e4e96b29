using static System.FormattableString;

namespace MOoFA;

/// <summary>Options that were checked against a problem, with the defaults filled in.</summary>
internal sealed class Settings
{
    public const int DefaultEvaluations = 25_000;
    public const int DefaultFrontSize = 10_000;

    // What a log's entry takes beside its row, in numbers of eight bytes.
    private const int LogOverhead = 6;

    public Settings(SolverOptions options, ProblemDefinition definition)
    {
        Options = options;
        int mostStored = SolverLimits.MaxStoredValues / definition.RowWidth;
        CheckRunOptions(options);
        CheckRange(options.PopulationSize, 2, Math.Min(SolverLimits.MaxPopulationSize, mostStored),
            nameof(options.PopulationSize));
        CheckRange(options.MaxFrontSize, 1, Math.Min(SolverLimits.MaxFrontSize, mostStored), nameof(options.MaxFrontSize));
        CheckPaperOptions(options.Paper, definition.ObjectiveCount);
        if (options.Algorithm is Algorithm.Paper or Algorithm.PaperRank or Algorithm.PaperDominated
            && definition.Variables.FirstOrDefault(variable => variable.Group is { IsPermutation: true }) is { } place)
        {
            throw Invalid(
                options.Algorithm, nameof(options.Algorithm),
                $"Adaptive for the permutation '{place.Group!.Name}', which the paper's moves cannot search");
        }

        SurrogateLimits.Check(options, definition);
        bool paper = options.Algorithm is not (Algorithm.Adaptive or Algorithm.Surrogate);
        int evaluations =
            options.Algorithm == Algorithm.Surrogate ? SurrogateLimits.DefaultEvaluations : DefaultEvaluations;
        bool hasBudget = options.MaxEvaluations is not null || options.MaxIterations is not null
            || options.TimeLimit is not null;
        int paperIterations = options.Algorithm == Algorithm.PaperDominated ? 500 : 100;
        MaxEvaluations = options.MaxEvaluations ?? (!paper && !hasBudget ? evaluations : null);
        MaxIterations = options.MaxIterations ?? (paper && !hasBudget ? paperIterations : null);
        ScheduledIterations = MaxIterations ?? (MaxEvaluations is null ? paperIterations : null);
        FrontSize = options.MaxFrontSize ?? Math.Min(paper ? SolverLimits.MaxFrontSize : DefaultFrontSize, mostStored);
        KeepsLog = options.KeepLog ?? (definition.IsAsync || options.Algorithm == Algorithm.Surrogate);
        LongestLog = SolverLimits.MaxStoredValues / (definition.RowWidth + LogOverhead);
        if (KeepsLog && MaxEvaluations > LongestLog)
        {
            throw Invalid(
                MaxEvaluations, nameof(options.MaxEvaluations),
                Invariant($"at most {LongestLog:N0} to fit the log of '{definition.Name}', unless KeepLog = false"));
        }
    }

    public SolverOptions Options { get; }

    public bool KeepsLog { get; }

    public int LongestLog { get; }

    public long? MaxEvaluations { get; }

    public int? MaxIterations { get; }

    /// <summary>
    /// The paper's kmax. A run with only a time limit follows the published schedule, then stays at its end.
    /// </summary>
    public int? ScheduledIterations { get; }

    public int FrontSize { get; }

    private static void CheckRunOptions(SolverOptions options)
    {
        // Enum.IsDefined would lengthen a process's first run.
        Check(options.Algorithm is >= 0 and <= Algorithm.Surrogate, options.Algorithm, nameof(options.Algorithm),
            "Adaptive, Paper, PaperRank, PaperDominated or Surrogate");
        Check(options.OnException is ExceptionPolicy.Stop or ExceptionPolicy.CountAsFailure, options.OnException,
            nameof(options.OnException), "Stop or CountAsFailure");
        Check(options.Scheduling is Scheduling.Batches or Scheduling.Continuous, options.Scheduling,
            nameof(options.Scheduling), "Batches or Continuous");
        Check(!(options.EvaluationTimeout <= TimeSpan.Zero), options.EvaluationTimeout,
            nameof(options.EvaluationTimeout), "greater than 0");
        Check(options.MaxEvaluations is not < 1, options.MaxEvaluations, nameof(options.MaxEvaluations), "at least 1");
        Check(options.MaxIterations is not < 1, options.MaxIterations, nameof(options.MaxIterations), "at least 1");
        Check(options.StallEvaluations is not < 1, options.StallEvaluations, nameof(options.StallEvaluations),
            "at least 1");
        Check(!(options.TimeLimit <= TimeSpan.Zero), options.TimeLimit, nameof(options.TimeLimit), "greater than 0");
        Check(options.GapTolerance is null or (> 0 and <= double.MaxValue), options.GapTolerance,
            nameof(options.GapTolerance), "finite and greater than 0");
        Check(options.ProgressInterval >= TimeSpan.Zero, options.ProgressInterval, nameof(options.ProgressInterval),
            "at least 0");
        Check(options.CheckpointInterval >= TimeSpan.Zero, options.CheckpointInterval,
            nameof(options.CheckpointInterval), "at least 0");
        Check(options.CheckpointPath is null || CanBeFile(options.CheckpointPath), options.CheckpointPath,
            nameof(options.CheckpointPath), "the path of a file");
        CheckRange(options.Parallelism, 1, SolverLimits.MaxParallelism, nameof(options.Parallelism));
    }

    private static bool CanBeFile(string path) =>
        !string.IsNullOrWhiteSpace(path) && !path.Contains('\0')
        && !Path.EndsInDirectorySeparator(path) && !Directory.Exists(path);

    private static void CheckPaperOptions(PaperOptions? paper, int objectives)
    {
        if (paper is null)
        {
            throw Invalid("null", "Paper", "a PaperOptions");
        }

        Check(paper.Beta0 is >= 0 and <= 2, paper.Beta0, "Paper.Beta0", "from 0 to 2");
        Check(paper.AlphaMax is >= 0 and <= 1, paper.AlphaMax, "Paper.AlphaMax", "from 0 to 1");
        (double alphaMin, double gammaMin, double gammaMax) = (paper.AlphaMin, paper.GammaMin, paper.GammaMax);
        Check(alphaMin >= 0 && alphaMin <= paper.AlphaMax, alphaMin, "Paper.AlphaMin", "from 0 to AlphaMax");
        Check(gammaMax is > 0 and <= double.MaxValue, gammaMax, "Paper.GammaMax", "finite and greater than 0");
        Check(gammaMin > 0 && gammaMin <= gammaMax, gammaMin, "Paper.GammaMin", "greater than 0 and at most GammaMax");
        if (paper.Weights is { } weights
            && (weights.Count != objectives || !weights.All(weight => weight is >= 0 and <= 1)
                || Math.Abs(weights.Sum() - 1) > 1e-6))
        {
            string given = string.Join(", ", weights.Select(weight => Invariant($"{weight}")));
            throw Invalid($"[{given}]", "Paper.Weights", Invariant($"{objectives} numbers from 0 to 1 that sum to 1"));
        }
    }

    private static void CheckRange(int? value, int least, int most, string option)
    {
        if (value < least || value > most)
        {
            throw Invalid(value, option, Invariant($"from {least} to {most:N0}"));
        }
    }

    private static void Check<T>(bool isValid, T value, string option, string allowed)
    {
        if (!isValid)
        {
            throw Invalid(value, option, allowed);
        }
    }

    private static ArgumentException Invalid(object? value, string option, string allowed) =>
        new(
            Invariant($"SolverOptions.{option} must be {allowed}, but is {(value is string ? $"'{value}'" : value)}."),
            option);
}
