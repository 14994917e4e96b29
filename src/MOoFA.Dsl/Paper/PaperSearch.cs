using System.Runtime.CompilerServices;
using MOoFA.Archive;
using MOoFA.Checkpoints;
using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Paper;

/// <summary>
/// Algorithm 1 of Costa, Rocha and Fernandes. Each move starts from where the last one ended, so after the first
/// swarm a batch is one point, and the two loops over i and j are kept as the state between batches.
/// </summary>
internal sealed class PaperSearch : ISearch
{
    private readonly Run _run;
    private readonly PaperOptions _options;
    private readonly PaperSwarm _swarm;
    private readonly FrontGaps _gaps;
    private readonly double[] _centre;
    private readonly double[] _key;
    private int _mover;
    private int _attractor;
    private double _alpha;
    private double _gamma;

    public PaperSearch(Run run)
    {
        SolverOptions options = run.Settings.Options;
        (_run, _options) = (run, options.Paper);
        LargestBatch = options.PopulationSize ?? (options.Algorithm == Algorithm.PaperDominated ? 100 : 50);
        _swarm = new PaperSwarm(run, LargestBatch);
        _gaps = new FrontGaps(run.Definition.ObjectiveCount);
        _centre = new double[run.Space.Stride];
        _key = new double[run.Definition.ObjectiveCount];
    }

    public int LargestBatch { get; }

    public int Fireflies { get; private set; }

    public bool IsStuck => _mover == LargestBatch;

    private bool IsFounded => _mover > 0;

    /// <summary>Equation 3: β = β₀ exp(-γ r²).</summary>
    public static double Attractiveness(double beta0, double gamma, double squaredDistance) =>
        beta0 * Math.Exp(-gamma * squaredDistance);

    public void Reset() => (Fireflies, _mover, _attractor) = (0, 0, 0);

    [MethodImpl(Lanes.Hot)]
    public int Propose(Batch batch, int limit)
    {
        if (!IsFounded)
        {
            return Scatter(batch, Math.Min(limit, LargestBatch - Fireflies));
        }

        Span<double> x = _swarm.Position(_swarm.Order[_mover]), brighter = _swarm.Position(_swarm.Order[_attractor]);
        Span<double> trial = batch.Position(0);
        double beta = Attractiveness(
            _options.Beta0, _gamma, DistanceKernels.WeightedSquare(x, brighter, _run.Space.SquaredLengths));
        MoveKernels.LevyFlight(_run.Random, beta, _alpha, x, brighter, _centre, trial);

        // Nothing lies between two choices, so β and α become the chances of taking the brighter one's or any other.
        foreach (int d in _run.Space.Choices)
        {
            trial[d] = _run.Random.Chance(_alpha) ? _run.Random.NextUnit()
                : _run.Random.Chance(beta) ? brighter[d]
                : x[d];
        }

        return 1;
    }

    [MethodImpl(Lanes.Hot)]
    public bool Accept(Batch batch)
    {
        if (!IsFounded)
        {
            Found(batch);
            return false;
        }

        // A discrete point is never proposed twice, so one that a later move overwrites would be lost for good.
        if (_run.Space.HasDiscrete)
        {
            batch.OfferTo(_run.Archive);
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
        BeginIteration(_run.Iterations + 2L);
        return true;
    }

    public bool TryGetBrightKey(int firefly, Span<double> key)
    {
        _run.KeyOf(_swarm.Row(firefly), key);
        return _swarm.IsFeasible(firefly) && (!IsFounded || _swarm.Flags[firefly]);
    }

    public ReadOnlySpan<double> UnarchivedRow(int firefly) => _swarm.IsFeasible(firefly) ? _swarm.Row(firefly) : [];

    public void Save(StateWriter writer)
    {
        writer.Write<int>([Fireflies, _mover, _attractor]);
        writer.Write<double>([_alpha, _gamma]);
        writer.Write<double>(_centre);
        _swarm.Save(writer, Fireflies);
    }

    public void Restore(StateReader reader)
    {
        Fireflies = reader.ReadInt(0, LargestBatch);
        _mover = reader.ReadInt(0, Fireflies == LargestBatch ? LargestBatch : 0);
        _attractor = reader.ReadInt(0, Math.Max(0, _mover - 1));
        (_alpha, _gamma) =
            (reader.ReadDouble(0, 1), reader.ReadDouble(IsFounded ? double.Epsilon : 0, double.MaxValue));
        reader.ReadPosition(_centre);
        _swarm.Restore(reader, Fireflies);
        bool awaitsStartingPoints = _run.Starts.Remaining > 0
            || (_run.Batch.Count > 0 && _run.Batch.HoldsStartingPoints);
        StateReader.Expect(IsFounded
            ? !awaitsStartingPoints && _run.Batch.Count <= (IsStuck ? 0 : 1)
            : Fireflies < LargestBatch || awaitsStartingPoints);
    }

    private int Scatter(Batch batch, int count)
    {
        for (int row = 0; row < count; row++)
        {
            _run.Random.FillUniform(_run.Space.Dimensions, batch.Position(row));
        }

        return count;
    }

    private void Found(Batch batch)
    {
        batch.OfferTo(_run.Archive);
        for (int row = 0; row < batch.Count; row++)
        {
            // Of more starting points than fireflies, each has the same chance of a place.
            int place = Fireflies < LargestBatch ? Fireflies++
                : (int)(_run.Random.NextUnit() * (_run.Evaluations - batch.Count + row + 1));
            if (place >= 0 && place < LargestBatch)
            {
                _swarm.MoveTo(place, batch, row);
            }
        }

        if (Fireflies == LargestBatch && _run.Starts.Remaining == 0)
        {
            BeginIteration(1);
        }
    }

    /// <summary>Dominated by no firefly and by no member of the archive.</summary>
    [MethodImpl(Lanes.Inline)]
    private bool IsNonDominated(ReadOnlySpan<double> key, double violation) =>
        !_swarm.Dominates(key, violation) && (violation == 0 ? !_run.Archive.Dominates(key) : _run.Archive.IsEmpty);

    private void ArchiveFireflies()
    {
        for (int firefly = 0; firefly < Fireflies; firefly++)
        {
            if (_swarm.IsFeasible(firefly))
            {
                _run.KeyOf(_swarm.Row(firefly), _key);
                _run.Archive.Offer(_key, _swarm.Row(firefly));
            }
        }
    }

    private void BeginIteration(long k)
    {
        int nonDominated = _swarm.AssignFitness();
        _mover = _run.Settings.Options.Algorithm == Algorithm.PaperDominated ? Math.Max(1, nonDominated) : 1;
        _attractor = 0;

        double byIterations = (double?)k / _run.Settings.ScheduledIterations ?? 0;
        double byEvaluations = (double?)_run.Evaluations / _run.Settings.MaxEvaluations ?? 0;
        double progress = Math.Clamp(Math.Max(byIterations, byEvaluations), 0, 1);
        _alpha = (_options.AlphaMax * (1 - progress)) + (_options.AlphaMin * progress);
        (double least, double most) = (_options.GammaMin, _options.GammaMax);
        _gamma = Math.Clamp(least * Math.Pow(most / least, progress), least, most);

        // Equation 8: z is the first point of the front's widest gap.
        if (_run.Archive.IsEmpty)
        {
            _swarm.Position(_swarm.Order[0]).CopyTo(_centre);
        }
        else
        {
            _run.Space.Encode(_run.Archive.Row(_gaps.Widest(_run.Archive).Point), _centre);
        }
    }
}
