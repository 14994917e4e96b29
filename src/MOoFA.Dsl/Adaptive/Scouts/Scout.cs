using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.Space.Kinds;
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
    private const double SettledSpread = 1e-3;
    private const int PatienceWhenLost = 3;

    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly Swarm _swarm;
    private readonly int _objective;
    private readonly Cloud _cloud;
    private readonly Gauge _gauge;
    private readonly Heading _heading;
    private readonly Tally _tally;
    private int _descents;
    private int _lostGenerations;
    private long _samples;
    private bool _isDescending;
    private bool _owesCentre;
    private double _rivalScore;

    public Scout(SearchSpace space, RandomSource random, Swarm swarm, Gauge gauge, int objective)
    {
        int objectives = space.Definition.ObjectiveCount;
        (_space, _random, _swarm, _objective) = (space, random, swarm, objective % objectives);
        _cloud = new Cloud(space.Dimensions, space.Stride);
        (_gauge, _heading) = (gauge, new Heading(swarm, objectives));
        _tally = new Tally(objectives);
        _tally.Reserve(_cloud.Capacity);
    }

    public bool IsTrusted =>
        _descents <= (_isDescending ? 1 : 0) && _samples < (long)TrustedSamplesPerVariable * _space.Dimensions;

    /// <summary>How many more samples the current generation has room for.</summary>
    public int Room => _cloud.Room;

    /// <summary>The number of samples in the current generation.</summary>
    public int Samples => _cloud.Count;

    /// <summary>Whether most coordinates take small steps.</summary>
    public static bool Suits(SearchSpace space) =>
        2 * space.Textures.Count(texture => texture >= Texture.Fine) > space.Dimensions;

    public void Reset()
    {
        (_descents, _lostGenerations, _samples, _isDescending, _owesCentre) = (0, 0, 0, false, false);
        _cloud.Reset();
    }

    /// <summary>Goes to its end of the front once more, on trust, with a shape that another cloud has learnt.</summary>
    public void Follow(Cloud cloud)
    {
        Reset();
        _cloud.TakeShape(cloud);
    }

    /// <summary>Prepares for a batch, and returns the firefly that is best by this scout's measure.</summary>
    public int FindRival()
    {
        if (!_isDescending && _descents > 0)
        {
            _heading.AtRandom(_random);
        }
        else if (!_isDescending)
        {
            // The first descent goes to an end of the front, which keeps the swarm from collapsing on the other.
            _heading.AtEnd(_objective);
        }

        (int rival, _rivalScore) = _heading.FindBest();
        if (_lostGenerations == PatienceWhenLost)
        {
            _cloud.Restart(_swarm.Position(rival), _gauge.Widths());
            (_lostGenerations, _owesCentre) = (0, false);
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
            _tally.Record(sample, key, violation);
        }

        return _heading.Score(key, violation) < _rivalScore;
    }

    /// <summary>Ends the generation if it is large enough, and the descent if its samples hardly differ.</summary>
    public void Advance()
    {
        if (!_cloud.IsReady)
        {
            return;
        }

        _cloud.Learn(_tally.Score(_heading, _cloud.Count), _space.Unordered);
        (double best, double worst) = (_tally.Best, _tally.Worst);

        // Within loose bounds a cloud can be wider than the swarm by more than it could ever shrink.
        bool isLost = _gauge.AnyIsLoose
            && (best > Gauge.AbsurdLoss * _rivalScore || _gauge.IsFarTooWide(_cloud.Width));
        (_isDescending, _owesCentre) = (isLost || worst - best > SettledSpread * best, true);
        _lostGenerations = isLost ? Math.Min(_lostGenerations + 1, PatienceWhenLost) : 0;
    }

    public void Persist(StateChannel state)
    {
        _cloud.Persist(state);
        (_descents, _lostGenerations) = (state.Int(_descents, 0, 2), state.Int(_lostGenerations, 0, PatienceWhenLost));
        (_isDescending, _owesCentre) = (state.Flag(_isDescending), state.Flag(_owesCentre));
        (_samples, _rivalScore) = (state.Counter(_samples), state.Raw(_rivalScore));
        _heading.Persist(state);
        _tally.Persist(state, _cloud.Capacity);
    }
}
