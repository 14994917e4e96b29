using MOoFA.Archive;
using MOoFA.Evidence;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;

namespace MOoFA.Engine;

/// <summary>
/// The whole state of a search, advanced by <see cref="Open"/>, <see cref="Record(int)"/> and <see cref="Commit"/>. It
/// has no clock and no thread, so its course depends only on the seed and on the answers, not on their order or timing.
/// </summary>
internal sealed class Run
{
    public Run(Settings settings, SearchContext context, ISearch search)
    {
        (Settings, Search) = (settings, search);
        (Space, Random, Archive, Budget) = context;
        Feasibility = new Feasibility(Definition);
        Failures = new UndefinedOutputs(Definition.ObjectiveCount + Definition.ConstraintCount);
        Seen = context.Seen;
        Starts = new StartingPoints(Definition.VariableCount);
        History = new History(Definition.ObjectiveCount);
        Evidence = new RunEvidence(Definition);
        Convergence = new Convergence(settings.Options, Archive, Definition.ObjectiveCount);
        Batch = new Batch(Definition, Space.Stride, search.LargestBatch);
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

    public StartingPoints Starts { get; }

    public History History { get; }

    public RunEvidence Evidence { get; }

    public Convergence Convergence { get; }

    public ISearch Search { get; }

    public Batch Batch { get; }

    public long Seed { get; private set; }

    public long Evaluations => Budget.Evaluations;

    public long FailedEvaluations { get; set; }

    public int Iterations => Budget.Iterations;

    /// <summary>Why no further batch will open, if none will.</summary>
    public StopReason StopReason { get; private set; }

    /// <summary>Forgets everything but the queue of starting points.</summary>
    public void Reset(long seed)
    {
        (Seed, Budget.Evaluations, Budget.Iterations) = (seed, 0, 0);
        (FailedEvaluations, StopReason) = (0, StopReason.None);
        Random.Reseed(seed);
        Archive.Clear();
        Feasibility.Reset(Definition);
        Failures.Clear();
        Seen.Reset();
        History.Clear();
        Evidence.Reset(Definition);
        Convergence.Reset();
        Search.Reset();
        Batch.Close();
        Batch.Table.Definition = Definition;
        Batch.Table.Invalidate();
    }

    /// <summary>Makes sure that a batch is open, unless the run has stopped.</summary>
    public bool Open()
    {
        Batch batch = Batch;
        if (batch.Count > 0 || StopReason != StopReason.None)
        {
            return batch.Count > 0;
        }

        batch.Table.Invalidate();
        int limit = (int)Math.Min(batch.Capacity, (Settings.MaxEvaluations ?? long.MaxValue) - Evaluations);
        int count = Starts.Remaining > 0 ? TakeStartingPoints(limit) : 0;
        batch.HoldsStartingPoints = count > 0;
        batch.Count = batch.Waiting = count > 0 ? count : TakeProposals(limit);
        for (int row = 0; row < batch.Count; row++)
        {
            batch.States[row] = TrialState.Waiting;
            batch.ClearOutputs(row);
        }

        return true;
    }

    /// <summary>
    /// Counts an evaluation whose outputs are in the batch. It failed unless they are all finite or break a constraint.
    /// </summary>
    public void Record(int row)
    {
        ReadOnlySpan<double> outputs = Batch.Outputs(row);
        if (Feasibility.CanJudge(outputs))
        {
            Count(row, TrialState.Evaluated);
            return;
        }

        Failures.Blame(outputs);
        RecordFailure(row);
    }

    /// <summary>Counts an evaluation that gave no outputs.</summary>
    public void RecordFailure(int row)
    {
        Count(row, TrialState.Failed);
        FailedEvaluations++;
    }

    /// <summary>Counts an evaluation that was made elsewhere.</summary>
    public void Record(int row, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints)
    {
        objectives.CopyTo(Batch.Outputs(row));
        constraints.CopyTo(Batch.Outputs(row)[objectives.Length..]);
        Record(row);
    }

    /// <summary>Hands a fully answered batch to the search.</summary>
    public void Commit()
    {
        Score(Batch);
        Evidence.Observe(Batch);
        Batch.StartingPointsFollow = Starts.Remaining > 0;
        bool endedIteration = Search.Accept(Batch);
        Batch.Close();
        if (endedIteration)
        {
            Budget.Iterations += Iterations < int.MaxValue ? 1 : 0;
            Convergence.Observe(Evaluations, Feasibility.LeastViolation);
            Evidence.Fronts.Observe(Archive, Budget, Settings.Options);
        }

        if (Evaluations >= History.NextAt)
        {
            History.Record(Evaluations, Search);
        }

        CheckStopRules();
    }

    public void CheckStopRules() => StopReason =
        Batch.Count > 0 ? StopReason.None
        : Seen.IsExhausted ? StopReason.Exhausted
        : Evaluations >= Settings.MaxEvaluations ? StopReason.MaxEvaluations
        : Iterations >= Settings.MaxIterations ? StopReason.MaxIterations
        : Search.IsStuck ? StopReason.Stalled
        : Convergence.Verdict;

    private void Count(int row, TrialState state)
    {
        Batch.States[row] = state;
        Batch.Waiting--;
        Budget.Evaluations++;
    }

    private int TakeStartingPoints(int limit)
    {
        int count = 0;
        while (count < limit && Starts.Remaining > 0)
        {
            ReadOnlySpan<double> point = Starts.Take();
            point.CopyTo(Batch.Variables(count));
            Space.Encode(point, Batch.Position(count));
            count += Seen.Add(Batch.Position(count), point) ? 1 : 0;
        }

        return count;
    }

    private int TakeProposals(int limit)
    {
        (Batch batch, SeenPoints seen) = (Batch, Seen);
        int count = Search.Propose(batch, limit);
        for (int row = 0; row < count; row++)
        {
            if (seen.IsExhausted)
            {
                return row;
            }

            seen.DecodeNew(Random, batch.Position(row), batch.Table.PaddedRow(row));
        }

        return count;
    }

    private void Score(Batch batch)
    {
        bool constrained = Definition.ConstraintCount > 0;
        if (constrained)
        {
            Feasibility.LearnScales(batch);
        }

        for (int row = 0; row < batch.Count; row++)
        {
            if (batch.States[row] != TrialState.Evaluated)
            {
                batch.Violations[row] = double.PositiveInfinity;
                batch.Key(row).Clear();
                continue;
            }

            Definition.KeyOf(batch.Table.Row(row), batch.Key(row));
            batch.Violations[row] = 0;
            if (constrained)
            {
                batch.Violations[row] = Feasibility.ViolationOf(batch.Outputs(row));
                Feasibility.Consider(batch.Violations[row], batch.Table.Row(row));
            }
        }
    }
}
