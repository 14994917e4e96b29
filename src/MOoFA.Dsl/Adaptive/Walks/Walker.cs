using MOoFA.Adaptive.Moves;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// A local search for flags, whole numbers, labels, orders and sums. It walks along the front, so that each gain builds
/// on the last, where a swarm would have to find it again for every firefly.
/// </summary>
internal sealed class Walker : ISpecialist
{
    // With fewer such coordinates, the swarm soon tries every neighbour anyway.
    private const int FewestDiscrete = 6;

    // A variable with more values is as good as continuous.
    private const int MostCells = 10_000;
    private const int TriesForNew = 6;
    private const double ProbeShare = 0.75;

    private readonly SearchContext _context;
    private readonly RandomSource _random;
    private readonly Aim _aim;
    private readonly Stations _stations;
    private readonly Repertoire _repertoire;
    private readonly Temper _temper = new();
    private readonly Credit _credit;
    private readonly Spot _here;
    private readonly NearMisses _misses;
    private readonly Merges _merges;
    private readonly Step[] _steps;
    private readonly double[] _numbers;
    private readonly int[] _indices;

    private Walker(SearchContext context, int capacity)
    {
        (_context, _random, SearchSpace space) = (context, context.Random, context.Space);
        Spot NewSpot() => new(space.Stride, space.Definition.ObjectiveCount, space.Definition.ConstraintCount);
        _aim = new Aim(space.Definition.ObjectiveCount);
        _stations = new Stations(space.Definition.ObjectiveCount, NewSpot);
        _repertoire = new Repertoire(space, _random, _aim);
        (_credit, _here, _misses, _merges) =
            (new Credit(space), NewSpot(), new NearMisses(NewSpot), new Merges(space.Stride));
        (_steps, _numbers, _indices) = (new Step[capacity], new double[capacity], new int[capacity]);
    }

    /// <summary>Null for a space that the swarm does as well on, or whose model would not fit.</summary>
    public static Walker? For(SearchContext context, int capacity)
    {
        SearchSpace space = context.Space;
        int discrete = 0;
        for (int d = 0; d < space.Dimensions && discrete < FewestDiscrete; d++)
        {
            discrete += space.Textures[d] < Texture.Fine || space.Structure.Cells[d] is > 0 and <= MostCells
                || Array.Exists(space.Structure.Sums, sum => d >= sum.Start && d < sum.End) ? 1 : 0;
        }

        return discrete >= FewestDiscrete
            && (long)space.Dimensions * space.Definition.ObjectiveCount <= DialModel.MostEffects
            ? new Walker(context, capacity)
            : null;
    }

    public void Reset()
    {
        _stations.Reset();
        _repertoire.Reset();
        _temper.Reset();
        _credit.Reset();
        _here.Clear();
        _misses.Reset();
        _merges.Clear();
        Array.Clear(_aim.Weights);
    }

    public int Propose(Batch batch, ReadOnlySpan<int> rows)
    {
        _stations.Rescale(_repertoire.UsualChanges);
        _stations.AimAt(Route.Place(_context.Budget) * _stations.Last, _aim);
        Spot best = _stations.BestFor(_aim);
        if (best.IsEmpty)
        {
            return 0;
        }

        if (_here.IsEmpty || _aim.ScoreOf(best.View) < _aim.ScoreOf(_here.View) - _temper.Lag)
        {
            _here.Take(best.View);
        }

        double share = _credit.ShareAfter(_context.Budget.Evaluations);
        rows = rows[..Math.Min(rows.Length, (int)((share * rows.Length) + _random.NextUnit()))];
        int made = 0;
        for (int merge = 0; merge < _merges.Count && made < rows.Length; merge++)
        {
            _merges[merge].CopyTo(batch.Position(rows[made]));
            _steps[made] = new Step(StepKind.Leap);
            made += IsNew(batch, rows[made]) ? 1 : 0;
        }

        for (int end = made + (int)((ProbeShare * (rows.Length - made)) + 0.5); made < end; made++)
        {
            if (!_repertoire.TryProbe(StartFrom(_here.Position, batch, rows[made])))
            {
                break;
            }

            _steps[made] = new Step(StepKind.Probe);
        }

        ProposeByArms(batch, rows, made);
        return rows.Length;
    }

    public void Learn(Batch batch, ReadOnlySpan<int> rows)
    {
        Span<double> gains = _numbers.AsSpan(0, batch.Count);
        _stations.Rescale(_repertoire.UsualChanges);
        _stations.Offer(batch, gains);
        if (rows.IsEmpty)
        {
            return;
        }

        _repertoire.Prepare(_here.Position);
        _credit.Count(gains, rows);
        Span<double> losses = _numbers.AsSpan(0, rows.Length);
        int best = 0;
        for (int trial = 0; trial < rows.Length; trial++)
        {
            losses[trial] = Judge(batch, rows, trial);
            best = losses[trial] < losses[best] ? trial : best;
        }

        bool moves = _temper.Accepts(losses[best], _random);
        Merge(batch, rows, best, losses);
        if (moves)
        {
            _here.Take(Sighting.Of(batch, rows[best]));
        }

        _misses.Turn();
        _repertoire.End();
    }

    public void Persist(StateChannel state, int openTrials)
    {
        _stations.Persist(state);
        _repertoire.Persist(state);
        _temper.Persist(state);
        _credit.Persist(state);
        _here.Persist(state);
        _misses.Persist(state, _repertoire.ArmCount);
        _merges.Persist(state);
        state.Finite(_aim.Weights);
        for (int trial = 0; trial < openTrials; trial++)
        {
            _steps[trial] = _repertoire.Persist(state, _steps[trial], trial, _misses.Count);
        }
    }

    private static Span<double> StartFrom(ReadOnlySpan<double> position, Batch batch, int row)
    {
        position.CopyTo(batch.Position(row));
        return batch.Position(row);
    }

    private bool IsNew(Batch batch, int row) => _context.Seen.IsNew(batch.Position(row), batch.Table.PaddedRow(row));

    private void ProposeByArms(Batch batch, ReadOnlySpan<int> rows, int made)
    {
        Span<int> arms = _indices.AsSpan(0, rows.Length - made);
        _repertoire.Prepare(_here.Position);
        _repertoire.DrawArms(arms);
        int mended = 0, lastPlan = Step.Here;
        foreach (int arm in arms)
        {
            (int row, StepKind kind) = (rows[made], _repertoire.KindOf(arm));
            int parent = kind == StepKind.PlanOn ? lastPlan
                : kind == StepKind.Mend && mended < _misses.Count ? Step.ParentFor(mended++)
                : Step.Here;
            if (kind is StepKind.Plan or StepKind.PlanOn or StepKind.Mend)
            {
                _repertoire.CountTry(arm);
                var step = new Step(kind, arm, parent);
                Spot? spot = parent >= 0 ? null : step.Miss >= 0 ? _misses[step.Miss] : _here;
                if ((kind != StepKind.Mend || step.Miss >= 0)
                    && _repertoire.TryPlan(
                        arm, StartFrom(spot?.Position ?? batch.Position(rows[parent]), batch, row), spot?.Constraints))
                {
                    bool isNew = IsNew(batch, row);
                    lastPlan = kind != StepKind.PlanOn ? lastPlan : isNew ? made : Step.Here;
                    if (isNew)
                    {
                        _steps[made++] = step;
                        continue;
                    }
                }
            }

            _steps[made++] = TakeNewStep(batch, row, arm);
        }
    }

    /// <summary>If all that it tries has been seen, the engine changes the last further.</summary>
    private Step TakeNewStep(Batch batch, int row, int arm)
    {
        arm = _repertoire.Unplanned(arm);
        _repertoire.CountTry(arm);
        for (int left = TriesForNew; ;)
        {
            Step step = _repertoire.Take(arm, StartFrom(_here.Position, batch, row));
            if (--left == 0 || IsNew(batch, row))
            {
                return step;
            }
        }
    }

    /// <summary>
    /// Learns from a trial and rewards its arm. Returns how much worse it is than where the walk stands.
    /// </summary>
    private double Judge(Batch batch, ReadOnlySpan<int> rows, int trial)
    {
        ref Step step = ref _steps[trial];
        Sighting to = Sighting.Of(batch, rows[trial]);
        Sighting from = step.Parent >= 0 ? Sighting.Of(batch, rows[step.Parent])
            : step.Miss >= 0 ? _misses[step.Miss].View
            : _here.View;
        step = _repertoire.Learn(step, from, to);
        double here = _aim.ScoreOf(_here.View), score = _aim.ScoreOf(to);
        double gain = Math.Min(here, _aim.ScoreOf(from)) - score;
        double reward = _here.Violation == 0 ? _temper.Weigh(gain) : gain > 0 ? 1 : 0;
        if (reward > 0 && step.Arm != Step.NoArm)
        {
            _repertoire.Reward(step.Arm, reward);
            _repertoire.Reward(step.Miss >= 0 ? _misses.ArmOf(step.Miss) : step.Arm, step.Miss >= 0 ? reward : 0);
        }

        if (to.Violation is > 0 and < double.PositiveInfinity && _here.Violation == 0 && _aim.CostOf(to.Key) < here)
        {
            _misses.Offer(to, step);
        }

        return double.IsNaN(score - here) ? double.PositiveInfinity : score - here;
    }

    /// <summary>Adds the other steps that gained to the best trial, the largest gains first.</summary>
    private void Merge(Batch batch, ReadOnlySpan<int> rows, int best, Span<double> losses)
    {
        int count = 0;
        for (int trial = 0; trial < rows.Length; trial++)
        {
            (_indices[count], losses[count]) = (trial, losses[trial]);
            count += trial != best && _steps[trial].Parent == Step.Here && losses[trial] < 0 ? 1 : 0;
        }

        losses[..count].Sort(_indices.AsSpan(0, count));
        _merges.Clear();
        batch.Position(rows[best]).CopyTo(_merges.Draft);
        foreach (int trial in _indices.AsSpan(0, count))
        {
            if (_repertoire.TryRepeat(_steps[trial], _here.Position, batch.Position(rows[trial]), _merges.Draft))
            {
                _merges.Keep();
            }
        }
    }
}
