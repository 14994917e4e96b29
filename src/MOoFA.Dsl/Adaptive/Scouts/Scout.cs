using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive.Scouts;

/// <summary>
/// Descends to one place on the front with a <see cref="Cloud"/>, then starts again toward another. Unlike the swarm it
/// never keeps its best point, and it learns how variables interact, so it gets down valleys in which the swarm stalls.
/// </summary>
internal sealed class Scout
{
    // A scout's samples lose to the swarm until it is nearly down, so its first descent is taken on trust.
    private const int TrustedSamplesPerVariable = 120;
    private const double SideWeight = 0.05;
    private const double UtopiaMargin = 0.2;
    private const double SettledSpread = 1e-3;
    private const double Infeasible = 1e100;

    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly Swarm _swarm;
    private readonly int _objective;
    private readonly Cloud _cloud;
    private readonly double[] _weights;
    private readonly double[] _keys;
    private readonly double[] _violations;
    private readonly double[] _scores;
    private int _descents;
    private long _samples;
    private bool _isDescending;
    private bool _owesCentre;
    private double _rivalScore;

    public Scout(SearchSpace space, RandomSource random, Swarm swarm, int objective)
    {
        int objectives = space.Definition.ObjectiveCount;
        (_space, _random, _swarm, _objective) = (space, random, swarm, objective % objectives);
        _cloud = new Cloud(space.Dimensions, space.Stride);
        _weights = new double[objectives];
        _keys = new double[_cloud.Capacity * objectives];
        _violations = new double[_cloud.Capacity];
        _scores = new double[_cloud.Capacity];
    }

    public bool IsTrusted =>
        _descents <= (_isDescending ? 1 : 0) && _samples < (long)TrustedSamplesPerVariable * _space.Dimensions;

    /// <summary>How many more samples the current generation has room for.</summary>
    public int Room => _cloud.Capacity - _cloud.Count;

    /// <summary>The number of samples in the current generation.</summary>
    public int Samples => _cloud.Count;

    public void Reset()
    {
        (_descents, _samples, _isDescending, _owesCentre) = (0, 0, false, false);
        _cloud.Reset();
    }

    /// <summary>Prepares for a batch, and returns the firefly that is best by this scout's measure.</summary>
    public int FindRival()
    {
        for (int k = 0; !_isDescending && k < _weights.Length; k++)
        {
            // The first descent goes to an end of the front, which keeps the swarm from collapsing on the other.
            _weights[k] = _descents > 0 ? 0.1 + _random.NextUnit() : k == _objective ? 1 : SideWeight;
        }

        Pool members = _swarm.Members;
        int rival = 0;
        _rivalScore = double.PositiveInfinity;
        for (int firefly = 0; firefly < members.Count; firefly++)
        {
            double sum = 0;
            for (int k = 0; k < _weights.Length; k++)
            {
                sum += Term(k, members.Scaled[k, firefly]);
            }

            if (Score(sum, members.Violations[firefly]) is double score && score < _rivalScore)
            {
                (rival, _rivalScore) = (firefly, score);
            }
        }

        if (!_isDescending)
        {
            _cloud.MoveTo(_swarm.Position(rival), widen: _descents > 0);
            (_descents, _isDescending, _owesCentre) = (Math.Min(_descents + 1, 2), true, false);
        }

        return rival;
    }

    /// <summary>
    /// Writes a trial and returns its number in the generation, or -1 for the centre, which beats its samples.
    /// </summary>
    public int Ask(Span<double> trial)
    {
        _samples++;
        if (_owesCentre)
        {
            _owesCentre = false;
            _cloud.Centre.CopyTo(trial);
            return -1;
        }

        return _cloud.Sample(_random, _space.Unordered, trial);
    }

    /// <summary>Takes a trial's result, before the swarm does, and returns whether it beat every firefly.</summary>
    public bool Tell(int sample, ReadOnlySpan<double> key, double violation)
    {
        if (sample >= 0)
        {
            key.CopyTo(_keys.AsSpan(sample * key.Length));
            _violations[sample] = violation;
        }

        return Score(key, violation) < _rivalScore;
    }

    /// <summary>Ends the generation if it is large enough, and the descent if its samples hardly differ.</summary>
    public void Advance()
    {
        if (!_cloud.IsReady)
        {
            return;
        }

        Span<double> scores = _scores.AsSpan(0, _cloud.Count);
        double best = double.PositiveInfinity, worst = 0;
        for (int sample = 0; sample < scores.Length; sample++)
        {
            scores[sample] = Score(_keys.AsSpan(sample * _weights.Length, _weights.Length), _violations[sample]);
            (best, worst) = (Math.Min(best, scores[sample]), Math.Max(worst, scores[sample]));
        }

        _cloud.Learn(scores, _space.Unordered);
        (_isDescending, _owesCentre) = (worst - best > SettledSpread * best, true);
    }

    public void Persist(StateChannel state)
    {
        _cloud.Persist(state);
        _descents = state.Int(_descents, 0, 2);
        (_isDescending, _owesCentre) = (state.Flag(_isDescending), state.Flag(_owesCentre));
        (_samples, _rivalScore) = (state.Counter(_samples), state.Raw(_rivalScore));
        state.Within<double>(_weights, 0, 2);
        state.Finite(_keys);
        state.Within<double>(_violations, 0, double.PositiveInfinity);
    }

    private static double Score(double squaredDistance, double violation) =>
        violation > 0 ? Infeasible * (1 + violation) : squaredDistance;

    /// <summary>
    /// The weighted squared distance from a point just beyond the ideal one. Being smooth, it has no ridge to stall on.
    /// </summary>
    private double Score(ReadOnlySpan<double> key, double violation)
    {
        double sum = 0;
        for (int k = 0; k < key.Length; k++)
        {
            sum += Term(k, _swarm.Scale.Apply(k, key[k]));
        }

        return Score(sum, violation);
    }

    private double Term(int objective, float scaled)
    {
        double distance = double.MaxNative(scaled + UtopiaMargin, 0) * _weights[objective];
        return distance * distance;
    }
}
