using MOoFA.Checkpoints;
using MOoFA.Engine;
using MOoFA.Evaluation;
using MOoFA.Solving;
using MOoFA.Space;

namespace MOoFA;

public partial class Solver<TProblem, TSolution>
{
    private const int MostCarriedOver = 32;

    /// <summary>Starts again, in the same buffers.</summary>
    /// <param name="seed">The new seed; by default that of the options, or else a fresh one.</param>
    /// <param name="startFromFront">
    /// Whether to start from up to 32 points along the current front, not from the options' points.
    /// </param>
    public void Reset(long? seed = null, bool startFromFront = false)
    {
        using Lock.Scope turn = _turnstile.EnterToChange();
        Restart(Definition, _supervisor.Run.Guards.Problem, seed, startFromFront);
    }

    /// <summary>Starts again on other data. The buffers are reused unless the problem's sizes differ.</summary>
    /// <param name="problem">The problem with its new context.</param>
    /// <param name="seed">The new seed; by default that of the options, or else a fresh one.</param>
    /// <param name="startFromFront">
    /// Whether to start from up to 32 points along the current front, moved inside the new bounds.
    /// </param>
    public void Reset(TProblem problem, long? seed = null, bool startFromFront = false)
    {
        using Lock.Scope turn = _turnstile.EnterToChange();
        ProblemDefinition definition = Describe(problem);
        Restart(definition, GuardsOf(problem, definition), seed, startFromFront);
        if (Is<IAsyncProblem>(problem) != _evaluator.AwaitsProblem)
        {
            _evaluator = Evaluator<TProblem>.For(_supervisor.Run.Settings.Options, Is<IAsyncProblem>(problem));
        }

        _evaluator.SetProblem(problem);
    }

    /// <summary>Writes the run's whole state, unanswered trials included. The stream stays open.</summary>
    /// <param name="stream">Where to write.</param>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using Lock.Scope turn = _turnstile.EnterToRead();
        Checkpoint.Save(stream, _supervisor.Run, _supervisor.Elapsed);
    }

    /// <summary>Replaces the run by a saved one, which goes on under this solver's budget. The stream stays open.</summary>
    /// <param name="stream">What <see cref="Save"/> wrote, or a checkpoint file.</param>
    /// <exception cref="CheckpointException">The checkpoint cannot be used. The solver is unchanged.</exception>
    public void Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using Lock.Scope turn = _turnstile.EnterToChange();

        // A bad checkpoint can only damage the new run.
        Run old = _supervisor.Run, run = RunFactory.Create(old.Space, old.Settings);
        (run.Known, run.Guards.Problem) = (old.Known, old.Guards.Problem);
        _supervisor.Adopt(run, Checkpoint.Load(stream, run, old.Seed));
        _askedAt.Clear();
        ReleaseCheckpoint();
    }

    /// <summary>Gives the largest buffers to the next solver. This one must not be used again.</summary>
    internal void Recycle()
    {
        _supervisor.Run.Archive.Recycle();
        _supervisor.Run.Seen.Recycle();
        _supervisor.Run.Evidence.Sample.Recycle();
    }

    // Within 2^53, so that it survives any format that holds numbers as doubles.
    private static long FreshSeed() => Random.Shared.NextInt64(1L << 53);

    private static ProblemDefinition Describe(TProblem problem)
    {
        ProblemDefinition definition =
            !typeof(TProblem).IsValueType && problem is null ? throw new ArgumentNullException(nameof(problem))
            : problem.Describe() ?? throw new ArgumentException("Describe returned null.", nameof(problem));
        if (definition.HasGuards && !Is<IGuardedProblem>(problem))
        {
            throw new ArgumentException(
                $"Problem '{definition.Name}' declares guards, so it must implement IGuardedProblem.", nameof(problem));
        }

        return Is<IAsyncProblem>(problem) ? definition.AsAsync() : definition;
    }

    /// <summary>A type test that boxes no struct, even in code that is not optimised yet.</summary>
    private static bool Is<T>(TProblem problem) =>
        typeof(TProblem).IsValueType ? typeof(T).IsAssignableFrom(typeof(TProblem)) : problem is T;

    private static IGuardedProblem? GuardsOf(TProblem problem, ProblemDefinition definition) =>
        definition.HasGuards ? (IGuardedProblem)problem : null;

    private static void QueueStartingPoints(Run run)
    {
        IReadOnlyList<double[]> points = run.Settings.Options.StartingPoints ?? [];
        run.Starts.Clear();
        run.Starts.Reserve(Math.Max(points.Count, MostCarriedOver));
        for (int i = 0; i < points.Count; i++)
        {
            run.Starts.Add(points[i], run.Space);
        }
    }

    private void Restart(ProblemDefinition definition, IGuardedProblem? guards, long? seed, bool startFromFront)
    {
        Run old = _supervisor.Run;
        SolverOptions options = old.Settings.Options;
        SearchSpace space = definition == old.Definition ? old.Space : new SearchSpace(definition);
        Front<TSolution>? front = startFromFront && Front.Count > 0 ? Front : null;
        if (front is null)
        {
            StartingPoints.Check(options.StartingPoints, space);
        }
        else if (definition.VariableCount != old.Definition.VariableCount)
        {
            throw new ArgumentException(
                "The front cannot start a problem with another number of variables.", nameof(startFromFront));
        }

        KnownRows known = space == old.Space ? old.Known : KnownRows.Match(options.KnownDesigns, space);
        ProblemDefinition before = old.Definition;
        bool fits = old.Space.Fits(space) && (before.HasNoise, before.HasGuards, before.IsAsync)
            == (definition.HasNoise, definition.HasGuards, definition.IsAsync);
        Run run = fits ? old : RunFactory.Create(space, new Settings(options, definition));
        run.Space.Become(space);
        (run.Known, run.Guards.Problem) = (known, guards);
        if (front is null)
        {
            QueueStartingPoints(run);
        }
        else
        {
            run.Starts.Clear();
            for (int i = 0, count = Math.Min(front.Count, MostCarriedOver); i < count; i++)
            {
                run.Starts.Add(front[i * (front.Count - 1) / Math.Max(1, count - 1)].Design.Variables, space);
            }
        }

        run.Trials.NextId = old.Trials.NextId;
        _evaluator.Workload.Clear();
        _askedAt.Clear();
        run.Start(seed ?? options.Seed ?? FreshSeed());
        _supervisor.Adopt(run, TimeSpan.Zero);
        ReleaseCheckpoint();
        _live?.Forget();
    }
}
