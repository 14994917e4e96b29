using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Scouts;
using MOoFA.Adaptive.Survival;
using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Adaptive;

/// <summary>
/// Tries afresh: one <see cref="Descent"/> after another, each followed to its end however far it is behind the swarm.
/// One that gains on the swarm hands its shape to the scouts, which carry the gain to the ends of the front.
/// </summary>
internal sealed class Expedition : ISpecialist
{
    private const double UsualShare = 0.5;
    private const double LeadingShare = 0.8;
    private const double LeastShare = 1.0 / 32;
    private const double SettledSpread = 1e-5;
    private const double ArrivedSpread = 0.03;
    private const int EvaluationsPerSample = 400;

    // In evaluations per variable.
    private const int TimeToGauge = 30;
    private const int TimeToIdle = 200;

    private readonly SearchContext _context;
    private readonly Pace _pace;
    private readonly Swarm _swarm;
    private readonly Gauge _gauge;
    private readonly Magnitudes _magnitudes;
    private readonly Scout[] _scouts;
    private readonly Descent _descent;
    private readonly Stall _stall;
    private readonly int _dimensions;
    private readonly bool _isSingle;
    private Errand _errand;
    private bool _owesValley;
    private bool _isLeading;
    private int _freshGeneration;
    private double _share;
    private double _lead;
    private long _swarmGainedAt;
    private long _nextChaseAt;

    private Expedition(
        SearchContext context, Pace pace, Swarm swarm, Gauge gauge, Magnitudes magnitudes, Scout[] scouts)
    {
        (_context, _pace, _swarm, _gauge, _magnitudes, _scouts) = (context, pace, swarm, gauge, magnitudes, scouts);
        (_dimensions, _isSingle) = (context.Space.Dimensions, context.Space.Definition.ObjectiveCount == 1);
        _descent = new Descent(context.Space, context.Random, swarm, gauge, magnitudes);
        _descent.Reserve(AffordableGeneration(context.Budget.MaxEvaluations ?? long.MaxValue));
        _stall = new Stall(context, swarm);
    }

    private enum Errand
    {
        None,

        /// <summary>From the best firefly to the bottom of its valley.</summary>
        Valley,

        /// <summary>From anywhere, with more samples than before, which smooths local optima away.</summary>
        Fresh,

        /// <summary>Through the many orders of magnitude between loose bounds and the front.</summary>
        Chase,
    }

    /// <summary>Whether it does the scouts' work: with one objective, they would all go to one place.</summary>
    public bool ReplacesScouts => _isSingle && _context.Space.Definition.ConstraintCount == 0;

    private long Now => _context.Budget.Evaluations;

    /// <summary>From afar a front looks like a point, and few fireflies are undominated.</summary>
    private double UndominatedShare => _swarm.Members.Levels.AsSpan(0, _swarm.Count).Count(0) / (double)_swarm.Count;

    /// <summary>Null if a cloud could not learn a shape, or would hardly ever meet the constraints.</summary>
    public static Expedition? For(
        SearchContext context, Pace pace, Swarm swarm, Gauge gauge, Magnitudes magnitudes, Scout[] scouts) =>
        context.Space.Dimensions <= Shape.MostDimensions && Scout.Suits(context.Space)
            && !context.Space.Definition.Constraints.Any(constraint => constraint.IsEquality)
            ? new Expedition(context, pace, swarm, gauge, magnitudes, scouts)
            : null;

    public void Reset()
    {
        (_errand, _owesValley, _isLeading, _share) = (Errand.None, true, false, UsualShare);
        (_lead, _swarmGainedAt, _nextChaseAt) = (0, 0, TimeToGauge * _dimensions);
        _freshGeneration = _descent.Cloud.UsualGeneration;
        _stall.Reset();
    }

    public int Propose(Batch batch, ReadOnlySpan<int> rows)
    {
        if (_errand != Errand.None && _descent.Cloud.IsReady)
        {
            Advance();
        }

        if (_errand == Errand.None && !TryBegin())
        {
            return 0;
        }

        // With one objective the swarm's own progress can be told, and it keeps more of the batch while it makes any.
        double share = _isLeading ? LeadingShare
            : _share * (!_isSingle ? 1 : Now - _swarmGainedAt > TimeToIdle * _dimensions ? 1.5 : 0.6);
        int count = Math.Min((int)((share * rows.Length) + _context.Random.NextUnit()), _descent.Cloud.Room);
        foreach (int row in rows[..count])
        {
            _descent.Ask(batch.Position(row));
        }

        return count;
    }

    public void Learn(Batch batch, ReadOnlySpan<int> rows)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            _descent.Tell(rows.Length - i, batch.Key(rows[i]), batch.Violations[rows[i]]);
        }
    }

    public void Persist(StateChannel state, int openTrials)
    {
        _errand = (Errand)state.Int((int)_errand, openTrials > 0 ? (int)Errand.Valley : 0, (int)Errand.Chase);
        if (_errand != Errand.None)
        {
            _descent.Persist(state, openTrials);
        }

        _stall.Persist(state);
        (_owesValley, _isLeading) = (state.Flag(_owesValley), state.Flag(_isLeading));
        _freshGeneration = state.Int(_freshGeneration, _descent.Cloud.UsualGeneration, Descent.LargestGeneration);
        (_share, _lead) = (state.Real(_share, LeastShare, UsualShare), state.Raw(_lead));
        (_swarmGainedAt, _nextChaseAt) = (state.Counter(_swarmGainedAt), state.Counter(_nextChaseAt));
    }

    private int AffordableGeneration(long evaluations) =>
        (int)Math.Clamp(evaluations / EvaluationsPerSample, _descent.Cloud.UsualGeneration, Descent.LargestGeneration);

    /// <summary>Half way, by ratio, to what is affordable. A run without a limit may last as long again.</summary>
    private int NextGeneration()
    {
        int most = AffordableGeneration(_context.Budget.MaxEvaluations - Now ?? Now);
        return Math.Min(most, Math.Max(2 * _freshGeneration, (int)Math.Sqrt(_freshGeneration * most)));
    }

    private bool TryBegin()
    {
        _errand = _swarm.Members.Violations[0] > 0 ? Errand.None
            : !_isSingle && _gauge.AnyIsLoose && Now >= _nextChaseAt && UndominatedShare < 0.25 ? Errand.Chase
            : !_pace.AffordsRestarts || !IsDue() ? Errand.None
            : _owesValley ? Errand.Valley
            : Errand.Fresh;
        if (_errand == Errand.None)
        {
            return false;
        }

        bool isFresh = _errand == Errand.Fresh;
        _freshGeneration = isFresh ? NextGeneration() : _freshGeneration;
        _descent.Begin(isFresh ? _freshGeneration : _descent.Cloud.UsualGeneration, isFresh);
        _isLeading = false;
        return true;
    }

    private bool IsDue() =>
        _isSingle ? !_magnitudes.AnyIsWide || Now >= 2 * TimeToGauge * _dimensions : _stall.HasBeenSeen();

    private void Advance()
    {
        _descent.Advance();
        (double best, double spread, double lead) = (_descent.Best, _descent.Spread, _descent.Lead);
        _isLeading = best - lead <= spread && best < _descent.Rival;
        _swarmGainedAt = best > lead && _lead - lead > 1e-3 * (best - lead) ? Now : _swarmGainedAt;
        _lead = lead;
        if (_errand == Errand.Chase
            && (_descent.IsSpent || _descent.IsLost || UndominatedShare > 0.5 || spread <= ArrivedSpread * best))
        {
            EndChase();
        }
        else if (_descent.IsSpent || spread <= SettledSpread * (_isSingle ? best - lead : best))
        {
            EndDescent();
        }
    }

    private void EndChase()
    {
        // A cloud that began too wide for the gauge's early figures deserves another try soon.
        bool wasLost = _descent.Best > Gauge.AbsurdLoss * _descent.Lead;
        (_errand, _nextChaseAt) = (Errand.None, wasLost ? Now + (Now / 4) : 3 * Now);
        if (_descent.Best < _descent.Rival)
        {
            HandOver();
        }
    }

    private void EndDescent()
    {
        (double best, double lead, double rival) = (_descent.Best, _descent.Lead, _descent.Rival);
        double margin = (_isSingle ? 1e-9 : 1e-2) * Math.Abs(rival);
        bool wasFresh = _errand == Errand.Fresh;

        // A swarm that has gained by itself meanwhile is in another valley now.
        (_errand, _owesValley) = (Errand.None, wasFresh && lead < Math.Min(rival, best) - (30 * margin));
        if (best < rival - margin)
        {
            _share = UsualShare;
            if (best <= lead + margin)
            {
                HandOver();
            }
        }
        else
        {
            // Coming to the same front from afar says that there is no other, and coming to none that this is no way.
            // Coming to a worse one shows that there are local fronts, so a better one may be left.
            bool isTelling = wasFresh && (best <= rival + margin || best >= Heading.Infeasible);
            _share = Math.Max(LeastShare, _share * (isTelling ? 0.25 : _isSingle ? 1 : 0.8));
        }
    }

    private void HandOver()
    {
        foreach (Scout scout in _scouts)
        {
            scout.Follow(_descent.Cloud);
        }
    }
}
