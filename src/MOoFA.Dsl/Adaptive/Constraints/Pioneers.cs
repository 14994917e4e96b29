using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Scouts;
using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// A second, small swarm that ignores the constraints, and so crosses the infeasible ground at which the first one
/// stops. Each swarm sees the other's trials. It works in shifts, and rests after one that did nothing for the first.
/// </summary>
internal sealed class Pioneers : ISpecialist
{
    private const int Size = 20;
    private const double Share = 0.4;
    private const double LeapShare = 0.3;
    private const int TrialsPerVariable = 20;
    private const int LongestShift = 300;
    private const int EvaluationsPerRest = 750;
    private const int LongestRest = 15;
    private const double Margin = 0.02;

    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly Budget _budget;
    private readonly Swarm _followers;
    private readonly Swarm _swarm;
    private readonly Flight _flight;
    private readonly Leap _leap;
    private readonly FireflyMove[] _moves;
    private readonly double[] _violations;
    private readonly int[] _movers;
    private long _wakesAt;
    private int _rest;
    private int _trials;
    private bool _hasAdvanced;
    private bool _hasHelped;
    private bool _isWanted;

    private Pioneers(SearchContext context, Swarm followers, Gauge gauge, int capacity)
    {
        (_space, _random, _budget, _followers) = (context.Space, context.Random, context.Budget, followers);
        _swarm = new Swarm(_space.Definition.ObjectiveCount, _space.Stride, Size, capacity);
        (_flight, _leap) = (new Flight(_space, _random, _swarm, gauge), new Leap(_space, _random, _swarm));
        _moves = [new Attraction(_space, _random, _swarm), _flight, new Exchange(_space, _random, _swarm)];
        (_violations, _movers) = (new double[capacity], new int[capacity]);
    }

    private bool IsAwake => _isWanted && _budget.Evaluations >= _wakesAt;

    /// <summary>Null unless there are constraints, and most variables have many ordered values.</summary>
    public static Pioneers? For(SearchContext context, Swarm followers, Gauge gauge, int capacity) =>
        context.Space.Definition.ConstraintCount > 0 && Scout.Suits(context.Space)
            ? new Pioneers(context, followers, gauge, capacity)
            : null;

    public void Reset()
    {
        // A trial that ignores an equality never meets it.
        _isWanted = true;
        for (int c = 0; c < _space.Definition.ConstraintCount; c++)
        {
            _isWanted &= !_space.Definition.Constraints[c].IsEquality;
        }

        (_wakesAt, _rest, _trials, _hasAdvanced, _hasHelped) = (0, 0, 0, false, false);
        _swarm.Clear();
        _flight.Reset();
        _leap.Reset();
    }

    public int Propose(Batch batch, ReadOnlySpan<int> rows)
    {
        if (!IsAwake || _swarm.Count < 2)
        {
            return 0;
        }

        int count = (int)((rows.Length * Share) + _random.NextUnit());
        for (int i = 0; i < count; i++)
        {
            FireflyMove move = _random.Chance(LeapShare) ? _leap : _moves[_random.Next(_moves.Length)];
            _movers[i] = move.Make(batch.Position(rows[i]));
        }

        return count;
    }

    public void Learn(Batch batch, ReadOnlySpan<int> rows)
    {
        if (!IsAwake)
        {
            return;
        }

        for (int row = 0; row < batch.Count; row++)
        {
            bool isDefined = batch.States[row] == TrialState.Evaluated
                && !batch.Key(row).Contains(ProblemDefinition.UndefinedKey);
            _violations[row] = isDefined ? 0 : double.PositiveInfinity;
        }

        int feasible = _followers.CountFeasible();
        for (int i = 0; i < rows.Length; i++)
        {
            if (batch.Violations[rows[i]] == 0)
            {
                _hasHelped = _hasHelped || IsNewToFollowers(batch.Key(rows[i]), feasible);
            }
            else if (_violations[rows[i]] == 0)
            {
                _hasAdvanced = _hasAdvanced || IsWellAhead(batch.Key(rows[i]), _movers[i]);
            }
        }

        _swarm.Admit(batch, _violations, Size);
        _trials += _swarm.Count < 2 ? batch.Count : rows.Length;
        if (_trials >= Math.Min(TrialsPerVariable * _space.Dimensions, LongestShift))
        {
            EndShift(isNeeded: _hasHelped || feasible == 0);
        }
    }

    public void Persist(StateChannel state, int openTrials)
    {
        _swarm.Persist(state);
        _flight.Persist(state);
        _leap.Persist(state);
        (_wakesAt, _rest) = (state.Counter(_wakesAt), state.Int(_rest, 0, LongestRest));
        _trials = state.Int(_trials, 0, LongestShift);
        (_hasAdvanced, _hasHelped) = (state.Flag(_hasAdvanced), state.Flag(_hasHelped));
        state.Within(_movers.AsSpan(0, openTrials), 0, _swarm.Count - 1);
    }

    private void EndShift(bool isNeeded)
    {
        _rest = isNeeded ? (_hasAdvanced ? 0 : 1) : Math.Min(LongestRest, _hasAdvanced ? _rest + 1 : (2 * _rest) + 1);
        _wakesAt = _budget.Evaluations + (_rest * EvaluationsPerRest);
        (_trials, _hasAdvanced, _hasHelped) = (0, false, false);
    }

    /// <summary>Whether no feasible firefly of the first swarm comes within a margin of dominating a key.</summary>
    private bool IsNewToFollowers(ReadOnlySpan<double> key, int feasible)
    {
        Span<double> worse = stackalloc double[key.Length];
        for (int k = 0; k < key.Length; k++)
        {
            worse[k] = key[k] + (Margin * _followers.Scale.Range(k));
        }

        return !DominanceKernels.AnyDominates(_followers.Members.Keys, feasible, worse);
    }

    private bool IsWellAhead(ReadOnlySpan<double> key, int mover)
    {
        double gain = 0;
        for (int k = 0; k < key.Length; k++)
        {
            gain += _swarm.Members.Scaled[k, mover] - _swarm.Scale.Apply(k, key[k]);
        }

        return gain > Margin && _swarm.IsBeaten(mover, key, 0);
    }
}
