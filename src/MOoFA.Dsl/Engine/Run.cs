using System.Runtime.CompilerServices;
using MOoFA.Adaptive;
using MOoFA.Archive;
using MOoFA.Kernels;
using MOoFA.Paper;
using MOoFA.Space;

namespace MOoFA.Engine;

/// <summary>
/// The whole state of a search, advanced by <see cref="Open"/>, <see cref="Record(int)"/> and <see cref="Commit"/>. It
/// has no clock and no thread, so its course depends only on the seed and on the answers, not on their order or timing.
/// </summary>
internal sealed class Run
{
    public Run(ProblemDefinition definition, SearchSpace space, Settings settings)
    {
        (Definition, Space, Settings) = (definition, space, settings);
        Archive = new ParetoArchive(definition.ObjectiveCount, definition.RowWidth, settings.FrontSize,
            settings.MaxEvaluations ?? long.MaxValue);
        Feasibility = new Feasibility(definition);
        Seen = new SeenPoints(space);
        Starts = new StartingPoints(definition.VariableCount);
        History = new History(definition.ObjectiveCount);
        Convergence = new Convergence(settings.Options, definition.ObjectiveCount);
        Search = settings.Options.Algorithm == Algorithm.Adaptive ? new AdaptiveSearch(this) : new PaperSearch(this);
        Batch = new Batch(definition, space.Stride, Search.LargestBatch);
    }

    public ProblemDefinition Definition { get; private set; }

    public SearchSpace Space { get; private set; }

    public Settings Settings { get; }

    public RandomSource Random { get; } = new(0);

    public ParetoArchive Archive { get; }

    public Feasibility Feasibility { get; }

    public SeenPoints Seen { get; }

    public StartingPoints Starts { get; }

    public History History { get; }

    public Convergence Convergence { get; }

    public ISearch Search { get; }

    public Batch Batch { get; }

    public long Seed { get; set; }

    public long Evaluations { get; set; }

    public long FailedEvaluations { get; set; }

    public int Iterations { get; set; }

    /// <summary>Why no further batch will open, if none will.</summary>
    public StopReason StopReason { get; private set; }

    /// <summary>Whether this run's buffers can serve another problem.</summary>
    public bool Fits(ProblemDefinition other, SearchSpace space) =>
        other.VariableCount == Definition.VariableCount && other.ObjectiveCount == Definition.ObjectiveCount
        && other.ConstraintCount == Definition.ConstraintCount && space.Dimensions == Space.Dimensions
        && other.HasFlags == Definition.HasFlags && other.HasWholeNumbers == Definition.HasWholeNumbers;

    /// <summary>Forgets everything but the queue of starting points.</summary>
    public void Reset(ProblemDefinition definition, SearchSpace space, long seed)
    {
        (Definition, Space, Seed) = (definition, space, seed);
        (Evaluations, FailedEvaluations, Iterations, StopReason) = (0, 0, 0, StopReason.None);
        Random.Reseed(seed);
        Archive.Clear();
        Feasibility.Reset(definition);
        Seen.Reset(space);
        History.Clear();
        Convergence.Reset();
        Search.Reset();
        Batch.Close();
        Batch.Table.Definition = definition;
        Batch.Table.Invalidate();
    }

    /// <summary>Makes sure that a batch is open, unless the run has stopped.</summary>
    [MethodImpl(Lanes.Hot)]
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

    /// <summary>Counts an evaluation whose outputs are in the batch. It failed unless they are all finite.</summary>
    [MethodImpl(Lanes.Inline)]
    public void Record(int row)
    {
        double zeroIfFinite = 0;
        foreach (double output in Batch.Outputs(row))
        {
            zeroIfFinite += output * 0;
        }

        Batch.States[row] = zeroIfFinite == 0 ? TrialState.Evaluated : TrialState.Failed;
        Batch.Waiting--;
        Evaluations++;
        FailedEvaluations += zeroIfFinite == 0 ? 0 : 1;
    }

    /// <summary>Counts an evaluation that was made elsewhere.</summary>
    public void Record(int row, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints)
    {
        objectives.CopyTo(Batch.Outputs(row));
        constraints.CopyTo(Batch.Outputs(row)[objectives.Length..]);
        Record(row);
    }

    /// <summary>Hands a fully answered batch to the search.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Commit()
    {
        Score(Batch);
        bool endedIteration = Search.Accept(Batch);
        Batch.Close();
        if (endedIteration)
        {
            Iterations += Iterations < int.MaxValue ? 1 : 0;
            Convergence.Observe(this);
        }

        if (Evaluations >= History.NextAt)
        {
            History.Record(Evaluations, Search);
        }

        CheckStopRules();
    }

    [MethodImpl(Lanes.Inline)]
    public void CheckStopRules() => StopReason =
        Batch.Count > 0 ? StopReason.None
        : Seen.IsExhausted ? StopReason.Exhausted
        : Evaluations >= Settings.MaxEvaluations ? StopReason.MaxEvaluations
        : Iterations >= Settings.MaxIterations ? StopReason.MaxIterations
        : Search.IsStuck ? StopReason.Stalled
        : Convergence.Verdict;

    /// <summary>Turns a row's objectives into ones to minimise.</summary>
    [MethodImpl(Lanes.Inline)]
    public void KeyOf(ReadOnlySpan<double> row, Span<double> key)
    {
        double[] signs = Definition.Signs;
        ReadOnlySpan<double> objectives = row.Slice(Definition.VariableCount, signs.Length);
        for (int k = 0; k < signs.Length; k++)
        {
            // Adding zero turns -0 into 0, so that equal keys have equal bits.
            key[k] = (objectives[k] * signs[k]) + 0.0;
        }
    }

    private int TakeStartingPoints(int limit)
    {
        int count = 0;
        while (count < limit && Starts.Remaining > 0)
        {
            ReadOnlySpan<double> point = Starts.Take();
            point.CopyTo(Batch.Variables(count));
            Space.Encode(point, Batch.Position(count));
            count += !Space.HasDiscrete || Seen.Add(Batch.Position(count)) ? 1 : 0;
        }

        return count;
    }

    [MethodImpl(Lanes.Inline)]
    private int TakeProposals(int limit)
    {
        (Batch batch, SearchSpace space) = (Batch, Space);
        int count = Search.Propose(batch, limit);
        for (int row = 0; row < count; row++)
        {
            if (space.HasDiscrete)
            {
                if (Seen.IsExhausted)
                {
                    return row;
                }

                Seen.MakeNew(Random, batch.Position(row));
            }

            space.Decode(batch.Position(row), batch.Table.PaddedRow(row));
        }

        return count;
    }

    [MethodImpl(Lanes.Inline)]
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

            KeyOf(batch.Table.Row(row), batch.Key(row));
            batch.Violations[row] = 0;
            if (constrained)
            {
                batch.Violations[row] = Feasibility.ViolationOf(batch.Outputs(row));
                Feasibility.Consider(batch.Violations[row], batch.Table.Row(row));
            }
        }
    }
}
