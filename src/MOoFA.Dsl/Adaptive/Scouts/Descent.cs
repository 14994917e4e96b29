using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Scouts;

/// <summary>A cloud's way down to one place on the front, and how it stands beside the swarm.</summary>
internal sealed class Descent
{
    public const int LargestGeneration = 2048;

    private const int PatienceWhenLost = 6;
    private const double Rounding = 1e-11;

    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly Swarm _swarm;
    private readonly Gauge _gauge;
    private readonly Magnitudes _magnitudes;
    private readonly Heading _heading;
    private readonly Tally _tally;
    private readonly double[] _rivalKey;
    private readonly double[] _start;
    private int _generationsLeft;
    private int _lostGenerations;

    public Descent(SearchSpace space, RandomSource random, Swarm swarm, Gauge gauge, Magnitudes magnitudes)
    {
        (_space, _random, _swarm, _gauge, _magnitudes) = (space, random, swarm, gauge, magnitudes);
        int objectives = space.Definition.ObjectiveCount;
        (_heading, _tally) = (new Heading(swarm, objectives) { IsPlain = objectives == 1 }, new Tally(objectives));
        (_rivalKey, _start) = (new double[objectives], new double[space.Stride]);
        Cloud = new Cloud(space.Dimensions, space.Stride) { Folds = true };
    }

    public Cloud Cloud { get; }

    /// <summary>The generation's lowest score. It and the next three hold just after an Advance.</summary>
    public double Best => _tally.Best;

    public double Spread => _tally.Worst - _tally.Best;

    /// <summary>The score of the best firefly.</summary>
    public double Lead { get; private set; }

    /// <summary>The score of the firefly that was best when the descent began.</summary>
    public double Rival { get; private set; }

    /// <summary>Whether more generations are of no use: the samples are alike, or it has had its time.</summary>
    public bool IsSpent => _generationsLeft == 0 || !(Spread > Rounding * Math.Abs(Best)) || Cloud.IsPoint;

    /// <summary>Whether it has stayed absurdly far behind the swarm. This needs several objectives.</summary>
    public bool IsLost => _lostGenerations == PatienceWhenLost;

    public void Reserve(int generation)
    {
        Cloud.Reserve(generation);
        _tally.Reserve(Math.Max(generation, Cloud.Capacity));
    }

    /// <summary>Starts at the best firefly or, if fresh, anywhere.</summary>
    public void Begin(int generation, bool isFresh)
    {
        _heading.AtRandom(_random);
        int rival = _heading.FindBest().Firefly, n = _space.Dimensions;
        _heading.CopyKey(rival, _rivalKey);
        _swarm.Position(rival).CopyTo(_start);
        Span<double> widths = _gauge.Widths();
        for (int d = 0; isFresh && d < n; d++)
        {
            if (_magnitudes.IsWide(d))
            {
                widths[d] = Math.Min(Cloud.WidestFolded, widths[d] + (2 * _magnitudes.SizeOf(_start, d)));
            }
            else if (_space.Textures[d] != Texture.Unordered)
            {
                (_start[d], widths[d]) = (0.1 + (0.8 * _random.NextUnit()), Cloud.WidestFolded);
            }
        }

        Cloud.Generation = generation;
        Cloud.Restart(_start, widths);

        // Learning a shape takes about n² samples many times over, and a larger generation needs fewer rounds.
        (_generationsLeft, _lostGenerations) = (300 + (int)(100.0 * n * n / Math.Sqrt(generation)), 0);
    }

    public void Ask(Span<double> trial) => Cloud.Sample(_random, _space.Unordered, trial);

    /// <summary>Takes the result of a sample, counted back from the last, which is 1.</summary>
    public void Tell(int fromEnd, ReadOnlySpan<double> key, double violation) =>
        _tally.Record(Cloud.Count - fromEnd, key, violation);

    /// <summary>Ends a generation that the swarm has seen.</summary>
    public void Advance()
    {
        Cloud.Learn(_tally.Score(_heading, Cloud.Count), _space.Unordered);
        (Lead, Rival) = (_heading.FindBest().Score, _heading.Score(_rivalKey, 0));
        _generationsLeft--;
        _lostGenerations = Best > Gauge.AbsurdLoss * Lead ? Math.Min(_lostGenerations + 1, PatienceWhenLost) : 0;
    }

    public void Persist(StateChannel state, int openTrials)
    {
        Cloud.Generation = state.Int(Cloud.Generation, Cloud.UsualGeneration, LargestGeneration);
        Reserve(Cloud.Generation);
        Cloud.Persist(state);
        state.Expect(openTrials <= Cloud.Count);
        _tally.Persist(state, Cloud.Count - openTrials);
        _heading.Persist(state);
        state.Finite(_rivalKey);
        _generationsLeft = state.Int(_generationsLeft, 1, int.MaxValue);
        _lostGenerations = state.Int(_lostGenerations, 0, PatienceWhenLost);
    }
}
