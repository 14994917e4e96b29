using MOoFA.Engine;
using MOoFA.Explaining;
using static System.FormattableString;

namespace MOoFA;

/// <summary>What a run found and what happened in it, for code that handles any problem.</summary>
public abstract partial class SolverResult
{
    private readonly SolverProgress _progress;
    private readonly Case _facts;
    private Explanation? _explanation;

    private protected SolverResult(Run run, FrontData front, SolverProgress progress)
    {
        (Definition, Options, Seed, _progress) = (run.Definition, run.Settings.Options, run.Seed, progress);
        Designs = new Front<Design>(front);
        IsFeasible = front.IsFeasible;
        (LoggedRows, _known) = (run.Log.InOrder(), run.Known);
        History = run.History.ToArray((evaluations, keys) => new FrontSnapshot(evaluations, keys, Definition.Signs));
        string? undefined = FailedEvaluations > 0 ? run.Failures.Describe(Definition, FailedEvaluations) : null;
        _facts = new Case(front, run.Evidence.Copy(run.Batch), undefined, progress, run.Settings);
    }

    /// <summary>The problem's shape.</summary>
    public ProblemDefinition Definition { get; }

    /// <summary>The options, as they were given.</summary>
    public SolverOptions Options { get; }

    /// <summary>The front, as plain numbers.</summary>
    public IReadOnlyList<Design> Designs { get; }

    /// <summary>False when no feasible point was found. The front then holds the least-violating one.</summary>
    public bool IsFeasible { get; }

    /// <summary>The seed that repeats the run.</summary>
    public long Seed { get; }

    /// <summary>The evaluations made, failed ones included.</summary>
    public long Evaluations => _progress.Evaluations;

    /// <summary>
    /// The evaluations that gave NaN or an infinity and broke no constraint, or whose exception was counted as a
    /// failure.
    /// </summary>
    public long FailedEvaluations => _progress.FailedEvaluations;

    /// <summary>The iterations completed.</summary>
    public int Iterations => _progress.Iterations;

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason => _progress.StopReason;

    /// <summary>The time spent running, before a checkpoint too.</summary>
    public TimeSpan Elapsed => _progress.Elapsed;

    /// <summary>Why the latest checkpoint could not be written, if it could not.</summary>
    public Exception? CheckpointError => _progress.CheckpointError;

    /// <summary>Up to 48 samples of the search's progress, at geometrically spaced numbers of evaluations.</summary>
    public IReadOnlyList<FrontSnapshot> History { get; }

    /// <summary>Returns the front's variables, for <see cref="SolverOptions.StartingPoints"/>.</summary>
    public IReadOnlyList<double[]> ToStartingPoints() => [.. Designs.Select(design => design.Variables.ToArray())];

    /// <summary>Says what the result means, from what the run saw anyway. It costs no evaluation.</summary>
    public Explanation Explain() => _explanation ??= new Explanation(_facts);

    /// <summary>Sums up the run, its gravest finding and its notes in one line, the same under any culture.</summary>
    public override string ToString()
    {
        string front = Designs.Count switch
        {
            0 => "no solution",
            _ when !IsFeasible => "no feasible solution",
            1 => "1 solution",
            int count => Invariant($"{count} solutions"),
        };
        string failed = FailedEvaluations > 0 ? Invariant($" ({FailedEvaluations} failed)") : "";
        string spent = Evaluations == 1 ? "1 evaluation" : Invariant($"{Evaluations} evaluations");
        string gravest = Explain().Findings is [{ Headline: not "" and string headline }, ..] ? $"; {headline}" : "";
        return Invariant($"{Definition.Name}: {front} after {spent}{failed}, seed {Seed}, {StopReason}{gravest}")
            + (SurrogateLimits.WouldSuit(Options, Definition, _progress)
                ? "; for so few slow evaluations, try Algorithm.Surrogate"
                : "")
            + (Notes.Count > 0 ? $". {string.Join(' ', Notes)}" : "");
    }
}
