using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.Surrogate.Models;

namespace MOoFA.Surrogate;

/// <summary>The search of the models for the next trial. A firefly is as bright as its promise.</summary>
internal sealed class Fireflies
{
    private const int Block = Lanes.Doubles;

    // How far the constraints are blurred at first, as a share of their spread.
    private const double Blur = 0.03;

    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly Observations _observations;
    private readonly Promise _promise;
    private readonly Swarm _swarm;
    private readonly Moves _moves;
    private readonly Gaps _gaps;
    private readonly GuardSeeker _guards;
    private readonly Climb _climb;
    private readonly double[] _finalists;
    private int _finalistCount;

    public Fireflies(SearchContext context, Observations observations, FeatureMap map, Promise promise, Gaps gaps)
    {
        (_space, _random, _observations, _promise) = (context.Space, context.Random, observations, promise);
        (_swarm, _gaps) = (new Swarm(context, map, promise), gaps);
        (_moves, _guards) = (new Moves(_space, _random), new GuardSeeker(context));
        _climb = new Climb(_space, map, promise);
        _finalists = new double[Block * _space.Stride];
    }

    /// <summary>Writes the most promising new position that a tactic finds from some good observations.</summary>
    public void Search(ReadOnlySpan<int> leaders, Tactic tactic, Span<double> position)
    {
        (_swarm.Count, _finalistCount, _promise.Blur) = (0, 0, 0);
        _moves.Release();
        if (tactic == Tactic.Blind)
        {
            Grope(leaders);
        }

        if (_swarm.Count == 0)
        {
            Explore(leaders, tactic == Tactic.Blind ? Tactic.Wide : tactic);
        }

        (_swarm.Count > 0 ? _swarm.Position(0) : _swarm.Trial(0)).CopyTo(position);
    }

    /// <summary>Writes the most promising of a few random positions, for when the models show no way.</summary>
    public void Roam(Span<double> position)
    {
        (_swarm.Count, _promise.Blur) = (0, 0);
        for (int block = 0; block < 64 && _swarm.Count < 4; block++)
        {
            for (int lane = 0; lane < Block; lane++)
            {
                _space.Draw(_random, _swarm.Trial(lane));
            }

            _swarm.Judge(Block);
        }

        (_swarm.Count > 0 ? _swarm.Position(0) : _swarm.Trial(0)).CopyTo(position);
    }

    private void Explore(ReadOnlySpan<int> leaders, Tactic tactic)
    {
        // A sharp constraint leaves a ridge too thin to hit or to follow, so some swarms first see it blurred.
        double blur = _promise.HasLimits ? Blur / (1 << _random.Next(4)) : 0;

        // Far from the leaders few trials are as bright at first, so those have swarms to themselves.
        int farSwarms = tactic != Tactic.Wide ? 0 : _observations.Count >= 100 ? 1 : blur > 0 ? 2 : 3;
        for (int far = 0; far < farSwarms; far++)
        {
            _promise.Blur = blur;
            Hatch([], tactic, 16);
            Fly(4);
            Finish();
        }

        for (int near = blur > 0 ? 0 : 1; near < 2; near++)
        {
            _promise.Blur = near == 0 ? blur : 0;
            Hatch(leaders, tactic, blur > 0 ? 16 : 24);
            if (tactic != Tactic.Wide && _swarm.Count > 0)
            {
                Confine(leaders, tactic);
            }

            Fly(blur > 0 ? 8 : 12);
            Finish();
        }

        for (int i = 0; i < _finalistCount; i++)
        {
            Finalist(i).CopyTo(_swarm.Trial(i));
        }

        _promise.Blur = 0;
        _swarm.Judge(_finalistCount);
        Fly(6);
        if (_swarm.Count == 0)
        {
            Hatch([], tactic, 16);
        }
    }

    /// <summary>Changes one coordinate of a leader: into a gap, or by the better of two random steps.</summary>
    private void Grope(ReadOnlySpan<int> leaders)
    {
        // Mostly the same leader, so that rare successes add up. The models spread them along the front.
        int leader = _random.Chance(0.8) ? _observations.Deepest(leaders) : leaders[_random.Next(leaders.Length)];
        int trials = _random.Chance(0.7) ? 1 : 2;
        for (int lane = 0; lane < trials; lane++)
        {
            _observations.Position(leader).CopyTo(_swarm.Trial(lane));
            if (trials == 1)
            {
                _gaps.Probe(_swarm.Trial(lane));
            }
            else
            {
                _moves.Wander(_swarm.Trial(lane), 0);
            }
        }

        _swarm.Judge(trials);
    }

    /// <summary>Tries blocks of positions near the leaders, or anywhere if there are none.</summary>
    private void Hatch(ReadOnlySpan<int> leaders, Tactic tactic, int blocks)
    {
        for (int block = 0; block < blocks; block++)
        {
            for (int lane = 0; lane < Block; lane++)
            {
                Span<double> trial = _swarm.Trial(lane);
                if (leaders.IsEmpty)
                {
                    _moves.Draw(trial);
                    continue;
                }

                _observations.Position(leaders[_random.Next(leaders.Length)]).CopyTo(trial);
                if (tactic <= Tactic.Near && _random.Chance(0.3))
                {
                    _moves.Approach(trial, _observations.Position(leaders[_random.Next(leaders.Length)]));
                }

                _moves.Wander(trial, tactic <= Tactic.Near ? 0.6 : 0.4);
            }

            _swarm.Judge(Block);
        }
    }

    /// <summary>Keeps only the brightest firefly, and ties it to the nearest leader.</summary>
    private void Confine(ReadOnlySpan<int> leaders, Tactic tactic)
    {
        ReadOnlySpan<double> best = _swarm.Position(0), home = default;
        double nearest = double.PositiveInfinity;
        foreach (int leader in leaders)
        {
            double distance = 0;
            for (int d = 0; d < _space.Dimensions; d++)
            {
                distance += Math.Sqrt(Math.Abs(best[d] - _observations.Position(leader)[d]));
            }

            if (distance < nearest)
            {
                nearest = distance;
                home = _observations.Position(leader);
            }
        }

        _swarm.Count = 1;
        if (tactic == Tactic.Narrow)
        {
            _moves.HoldCommon(best, home);
        }
        else
        {
            _moves.Surround(best, 0.3 / (1 << _random.Next(3)));
        }
    }

    /// <summary>For some blocks of trials, a firefly wanders, often after a move toward a brighter one.</summary>
    private void Fly(int blocks)
    {
        for (int block = 0; block < blocks && _swarm.Count > 0; block++)
        {
            for (int lane = 0; lane < Block; lane++)
            {
                int mover = Math.Min(_random.Next(_swarm.Count), _random.Next(_swarm.Count));
                _swarm.Position(mover).CopyTo(_swarm.Trial(lane));
                if (mover > 0 && _random.Chance(0.4))
                {
                    _moves.Approach(_swarm.Trial(lane), _swarm.Position(_random.Next(mover)));
                }

                _moves.Wander(_swarm.Trial(lane), 0.6);
            }

            _swarm.Judge(Block);
        }
    }

    /// <summary>Sends the swarm's best to the final twice: as it is, and after a climb as the blur clears.</summary>
    private void Finish()
    {
        if (_swarm.Count == 0)
        {
            return;
        }

        _swarm.Position(0).CopyTo(Finalist(_finalistCount++));
        Span<double> climber = Finalist(_finalistCount++);
        _swarm.Position(0).CopyTo(climber);
        double blur = _promise.Blur;
        for (int stage = blur > 0 ? 0 : 2; stage < 3; stage++)
        {
            _promise.Blur = stage == 0 ? blur : stage == 1 ? blur / 15 : 0;
            _climb.Improve(climber, _moves.Lower, _moves.Upper, stage == 0 || blur == 0 ? 0.1 : 0.01);
        }

        _guards.Retreat(climber, _swarm.Position(0));
        _moves.Release();
        _swarm.Count = 0;
    }

    private Span<double> Finalist(int index) => _finalists.AsSpan(index * _space.Stride, _space.Stride);
}
