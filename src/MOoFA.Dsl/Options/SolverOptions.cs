namespace MOoFA;

/// <summary>
/// How to run a solver. With nothing set: <see cref="Algorithm.Adaptive"/>, 25,000 evaluations, a fresh seed.
/// </summary>
public sealed record SolverOptions
{
    /// <summary>The search to run.</summary>
    public Algorithm Algorithm { get; init; }

    /// <summary>Repeats a run exactly, within one release. By default a fresh one, which the result reports.</summary>
    public long? Seed { get; init; }

    /// <summary>The most evaluations to make. It is never exceeded.</summary>
    public long? MaxEvaluations { get; init; }

    /// <summary>The most iterations to make after the first swarm has been evaluated.</summary>
    public int? MaxIterations { get; init; }

    /// <summary>The most time to spend running, checked between evaluations.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Stops when no two neighbours on the front lie this far apart in any objective, in its own units.</summary>
    public double? GapTolerance { get; init; }

    /// <summary>Stops when the front has not improved noticeably for this many evaluations.</summary>
    public long? StallEvaluations { get; init; }

    /// <summary>
    /// The number of fireflies. For <see cref="Algorithm.Adaptive"/> it is also the size of a batch. For
    /// <see cref="Algorithm.Surrogate"/> it is only that, and is <see cref="Parallelism"/> by default.
    /// </summary>
    public int? PopulationSize { get; init; }

    /// <summary>
    /// The size to which the front is thinned: 10,000 by default, and unlimited for the paper's variants.
    /// </summary>
    public int? MaxFrontSize { get; init; }

    /// <summary>
    /// How many evaluations run at once: on threads, or as tasks of an async problem. With
    /// <see cref="Scheduling.Batches"/> it changes the result only as the size of a surrogate's batch.
    /// </summary>
    public int Parallelism { get; init; } = 1;

    /// <summary>Whether a free worker waits for the rest of its batch, or gets a new point at once.</summary>
    public Scheduling Scheduling { get; init; }

    /// <summary>
    /// The time after which an evaluation has failed, and its token is cancelled. An async one frees its place at
    /// once; a synchronous one keeps its thread until it returns.
    /// </summary>
    public TimeSpan? EvaluationTimeout { get; init; }

    /// <summary>
    /// Whether the result and checkpoints hold every evaluation. Unset, it is on for async problems and for the
    /// surrogate search.
    /// </summary>
    public bool? KeepLog { get; init; }

    /// <summary>
    /// Points with their values. A run learns from them and puts them on its front, but neither evaluates nor counts
    /// them.
    /// </summary>
    public KnownDesigns? KnownDesigns { get; init; }

    /// <summary>Evaluates batches in place of the problem's own code, such as through a service or on a cluster.</summary>
    public IBatchEvaluator? Evaluator { get; init; }

    /// <summary>What an exception from the problem's code does to the run.</summary>
    public ExceptionPolicy OnException { get; init; }

    /// <summary>
    /// Points to evaluate first, each as <see cref="IProblem.Evaluate"/> takes it. They count against the budget.
    /// </summary>
    public IReadOnlyList<double[]>? StartingPoints { get; init; }

    /// <summary>Receives reports while the solver runs, and one when it stops.</summary>
    public IProgress<SolverProgress>? Progress { get; init; }

    /// <summary>The least time between two reports.</summary>
    public TimeSpan ProgressInterval { get; init; } = TimeSpan.FromMilliseconds(100);

    /// <summary>A file that the run is saved to as it goes, and resumed from if it exists.</summary>
    public string? CheckpointPath { get; init; }

    /// <summary>The least time between two saves to <see cref="CheckpointPath"/>. A run also saves when it stops.</summary>
    public TimeSpan CheckpointInterval { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The parameters of the paper's variants.</summary>
    public PaperOptions Paper { get; init; } = new();
}
