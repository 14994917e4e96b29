using MOoFA.Archive;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Paper;

/// <summary>
/// Algorithm 1 of Costa, Rocha and Fernandes. Each move starts from where the last one ended, so after the first
/// swarm a batch is one point, and the two loops over i and j are kept as the state between batches.
/// </summary>
internal sealed class PaperSearch : ISearch
{
    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly ParetoArchive _archive;
    private readonly Budget _budget;
    private readonly PaperSettings _settings;
    private readonly PaperOptions _options;
    private readonly PaperSwarm _swarm;
    private readonly FrontGaps _gaps;
    private readonly double[] _centre;
    private readonly double[] _key;
    private int _mover;
    private int _attractor;
    private double _alpha;
    private double _gamma;

    public PaperSearch(SearchContext context, PaperSettings settings)
    {
        (_space, _random, _archive, _budget) = context;
        (_settings, _options, LargestBatch) = (settings, settings.Parameters, settings.Size);
        _swarm = new PaperSwarm(_space, settings);
        _gaps = new FrontGaps(_space.Definition.ObjectiveCount);
        _centre = new double[_space.Stride];
        _key = new double[_space.Definition.ObjectiveCount];
    }

    public int LargestBatch { get; }

    public int Fireflies { get; private set; }

    public bool IsStuck => _mover == LargestBatch;

    private bool IsFounded => _mover > 0;

    /// <summary>Equation 3: β = β₀ exp(-γ r²).</summary>
    public static double Attractiveness(double beta0, double gamma, double squaredDistance) =>
        beta0 * PortableMath.Exp(-gamma * squaredDistance);

    public void Reset() => (Fireflies, _mover, _attractor) = (0, 0, 0);

    public int Propose(Batch batch, int limit)
    {
        if (!IsFounded)
        {
            return Scatter(batch, Math.Min(limit, LargestBatch - Fireflies));
        }

        Span<double> x = _swarm.Position(_swarm.Order[_mover]), brighter = _swarm.Position(_swarm.Order[_attractor]);
        Span<double> trial = batch.Position(0);
        double beta = Attractiveness(
            _options.Beta0, _gamma, DistanceKernels.WeightedSquare(x, brighter, _space.SquaredLengths));
        MoveKernels.LevyFlight(_random, beta, _alpha, x, brighter, _centre, trial, _options.OneDrawPerMove);

        // Nothing lies between two choices, so β and α become the chances of taking the brighter one's or any other.
        foreach (int d in _space.Unordered)
        {
            trial[d] = _random.Chance(_alpha) ? _random.NextUnit()
                : _random.Chance(beta) ? brighter[d]
                : x[d];
        }

        return 1;
    }

    public bool Accept(Batch batch)
    {
        if (!IsFounded)
        {
            Found(batch);
            return false;
        }

        // A discrete point is never proposed twice, so one that a later move overwrites would be lost for good.
        if (_space.HasDiscrete)
        {
            batch.OfferTo(_archive);
        }

        int firefly = _swarm.Order[_mover];
        if (batch.States[0] == TrialState.Evaluated)
        {
            bool nonDominated = IsNonDominated(batch.Key(0), batch.Violations[0]);
            if (nonDominated || !_swarm.Flags[firefly])
            {
                _swarm.MoveTo(firefly, batch, 0);
                _swarm.Flags[firefly] = nonDominated;
            }
        }

        if (++_attractor < _mover)
        {
            return false;
        }

        _attractor = 0;
        if (++_mover < LargestBatch)
        {
            return false;
        }

        ArchiveFireflies();
        BeginIteration(_budget.Iterations + 2L);
        return true;
    }

    public bool TryGetBrightKey(int firefly, Span<double> key)
    {
        _space.Definition.KeyOf(_swarm.Row(firefly), key);
        return _swarm.IsFeasible(firefly) && (!IsFounded || _swarm.Flags[firefly]);
    }

    public ReadOnlySpan<double> UnarchivedRow(int firefly) => _swarm.IsFeasible(firefly) ? _swarm.Row(firefly) : [];

    public void Persist(StateChannel state, Batch open)
    {
        Fireflies = state.Int(Fireflies, 0, LargestBatch);
        _mover = state.Int(_mover, 0, Fireflies == LargestBatch ? LargestBatch : 0);
        _attractor = state.Int(_attractor, 0, Math.Max(0, _mover - 1));
        _alpha = state.Real(_alpha, 0, 1);
        _gamma = state.Real(_gamma, IsFounded ? double.Epsilon : 0, double.MaxValue);
        state.Position(_centre);
        _swarm.Persist(state, Fireflies);
        bool awaitsStartingPoints = open.StartingPointsFollow || (open.Count > 0 && open.HoldsStartingPoints);
        state.Expect(IsFounded
            ? !awaitsStartingPoints && open.Count <= (IsStuck ? 0 : 1)
            : Fireflies < LargestBatch || awaitsStartingPoints);
    }

    private int Scatter(Batch batch, int count)
    {
        for (int row = 0; row < count; row++)
        {
            _space.Draw(_random, batch.Position(row));
        }

        return count;
    }

    private void Found(Batch batch)
    {
        batch.OfferTo(_archive);
        for (int row = 0; row < batch.Count; row++)
        {
            // Of more starting points than fireflies, each has the same chance of a place.
            int place = Fireflies < LargestBatch ? Fireflies++
                : (int)(_random.NextUnit() * (_budget.Evaluations - batch.Count + row + 1));
            if (place >= 0 && place < LargestBatch)
            {
                _swarm.MoveTo(place, batch, row);
            }
        }

        if (Fireflies == LargestBatch && !batch.StartingPointsFollow)
        {
            BeginIteration(1);
        }
    }

    /// <summary>Dominated by no firefly and by no member of the archive.</summary>
    private bool IsNonDominated(ReadOnlySpan<double> key, double violation) =>
        !_swarm.Dominates(key, violation) && (violation == 0 ? !_archive.Dominates(key) : _archive.IsEmpty);

    private void ArchiveFireflies()
    {
        for (int firefly = 0; firefly < Fireflies; firefly++)
        {
            if (_swarm.IsFeasible(firefly))
            {
                _space.Definition.KeyOf(_swarm.Row(firefly), _key);
                _archive.Offer(_key, _swarm.Row(firefly));
            }
        }
    }

    private void BeginIteration(long k)
    {
        int nonDominated = _swarm.AssignFitness();
        _mover = _settings.Variant == Algorithm.PaperDominated ? Math.Max(1, nonDominated) : 1;
        _attractor = 0;

        double byIterations = (double?)k / _settings.ScheduledIterations ?? 0;
        double byEvaluations = (double?)_budget.Evaluations / _budget.MaxEvaluations ?? 0;
        double progress = Math.Clamp(Math.Max(byIterations, byEvaluations), 0, 1);
        _alpha = (_options.AlphaMax * (1 - progress)) + (_options.AlphaMin * progress);
        (double least, double most) = (_options.GammaMin, _options.GammaMax);
        _gamma = Math.Clamp(least * PortableMath.Pow(most / least, progress), least, most);

        // Equation 8: z is the first point of the front's widest gap.
        if (_archive.IsEmpty)
        {
            _swarm.Position(_swarm.Order[0]).CopyTo(_centre);
        }
        else
        {
            _space.Encode(_archive.Row(_gaps.Widest(_archive).Point), _centre);
        }
    }
}
