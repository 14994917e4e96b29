using MOoFA.Archive;
using MOoFA.Evidence;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;

namespace MOoFA.Engine;

/// <summary>
/// The whole state of a search, advanced by opening trials, recording their answers and committing them. It has no
/// clock and no thread. If it commits only when nothing waits, its course depends only on the seed and the answers.
/// </summary>
internal sealed partial class Run
{
    public Run(Settings settings, SearchContext context, ISearch search)
    {
        (Settings, Search) = (settings, search);
        (Space, Random, Archive, Budget) = context;
        (Seen, Guards) = (context.Seen, context.Guards);
        Feasibility = new Feasibility(Definition);
        Failures = new UndefinedOutputs(Definition.ObjectiveCount + Definition.ConstraintCount);
        Starts = new StartingPoints(Definition.VariableCount);
        History = new History(Definition.ObjectiveCount);
        Evidence = new RunEvidence(Definition);
        Convergence = new Convergence(settings.Options, Archive, Definition.ObjectiveCount);
        Trials = new OpenTrials(context, search.LargestBatch);
        Screen = new GuardScreen(context);
        Log = new EvaluationLog(Space) { IsKept = settings.KeepsLog };
        Repeats = Definition.HasNoise ? new Repeats(Space, Budget, Feasibility) : null;
    }

    public ProblemDefinition Definition => Space.Definition;

    public SearchSpace Space { get; }

    public Settings Settings { get; }

    public RandomSource Random { get; }

    public ParetoArchive Archive { get; }

    public Budget Budget { get; }

    public Feasibility Feasibility { get; }

    public UndefinedOutputs Failures { get; }

    public SeenPoints Seen { get; }

    public Guards Guards { get; }

    public GuardScreen Screen { get; }

    public StartingPoints Starts { get; }

    public KnownRows Known { get; set; } = KnownRows.None;

    public History History { get; }

    public RunEvidence Evidence { get; }

    public EvaluationLog Log { get; }

    /// <summary>Null unless an objective is noisy.</summary>
    public Repeats? Repeats { get; }

    public Convergence Convergence { get; }

    public ISearch Search { get; }

    public OpenTrials Trials { get; }

    /// <summary>The search's own batch.</summary>
    public Batch Batch => Trials.Regular;

    public long Seed { get; private set; }

    public long Evaluations => Budget.Evaluations;

    public long FailedEvaluations { get; set; }

    public int Iterations => Budget.Iterations;

    /// <summary>Changes whenever a batch is committed.</summary>
    public long Commits { get; private set; }

    /// <summary>The batches in which guards refused every point.</summary>
    public long RefusedBatches { get; set; }

    /// <summary>Why no further trial will open, once none is out.</summary>
    public StopReason StopReason { get; private set; }

    /// <summary>How many more trials the budget pays for, beside those that wait. A full log ends a run too.</summary>
    public long Affordable => MostEvaluations - Evaluations - Trials.Waiting;

    private long MostEvaluations =>
        Math.Min(Settings.MaxEvaluations ?? long.MaxValue, Log.IsKept ? Settings.LongestLog : long.MaxValue);

    private StopReason Verdict =>
        Seen.IsExhausted && !ConfirmsToTheEnd ? StopReason.Exhausted
        : Evaluations >= MostEvaluations ? StopReason.MaxEvaluations
        : Iterations >= Settings.MaxIterations ? StopReason.MaxIterations
        : Search.IsStuck || Screen.IsHopeless ? StopReason.Stalled
        : Convergence.Verdict;

    /// <summary>
    /// One look at each point does not make a noisy front exact, so the rest of a budget goes on repeats.
    /// </summary>
    private bool ConfirmsToTheEnd => Settings.MaxEvaluations is not null && Repeats is { CanConfirm: true };

    /// <summary>Starts from nothing but the known designs and the queue of starting points.</summary>
    public void Start(long seed)
    {
        Log.Clear();
        Reset(seed);
        if (Known.Rows.Count > 0)
        {
            LearnKnown();
        }
    }

    /// <summary>Forgets everything but the log and the queue of starting points.</summary>
    public void Reset(long seed)
    {
        (Seed, Budget.Evaluations, Budget.Iterations) = (seed, 0, 0);
        (FailedEvaluations, RefusedBatches, StopReason) = (0, 0, StopReason.None);
        Random.Reseed(seed);
        Archive.Clear();
        Feasibility.Reset(Definition);
        Failures.Clear();
        Seen.Reset();
        Screen.Reset();
        History.Clear();
        Evidence.Reset(Definition);
        Repeats?.Reset();
        Convergence.Reset();
        Search.Reset();
        Trials.Clear();
    }

    public void CheckStopRules() => StopReason = Trials.IsEmpty ? Verdict : StopReason.None;
}
