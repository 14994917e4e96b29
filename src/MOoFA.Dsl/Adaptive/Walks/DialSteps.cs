using System.Runtime.InteropServices;
using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>The steps that turn a few dials: by chance, screened by the model, or planned on it.</summary>
internal sealed class DialSteps
{
    /// <summary>A turn, a swap and a transfer, each blind and screened.</summary>
    public const int Variants = 6;

    private const int MostTurned = 96;
    private const int Screened = 16;
    private const int Attempts = 8;

    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly DialModel _model;
    private readonly Planner _planner;
    private readonly bool[] _isSummed;
    private readonly int[] _turned = new int[MostTurned];
    private readonly (int Coordinate, double To)[] _step = new (int, double)[2 * Twins.Most];
    private int _probed;

    public DialSteps(SearchSpace space, RandomSource random, Aim aim, int[] coordinates)
    {
        (_space, _random, _model) = (space, random, new DialModel(space, coordinates));
        _planner = new Planner(space, random, _model, aim);
        _isSummed = new bool[space.Dimensions];
        Array.ForEach(space.Structure.Sums, sum => Array.Fill(_isSummed, true, sum.Start, sum.Length));
    }

    public void Reset()
    {
        _model.Reset();
        _planner.Reset();
        _probed = 0;
    }

    public void Prepare() => _planner.Prepare();

    /// <summary>Turns the next dial that has not been seen, if there is one.</summary>
    public bool TryProbe(Span<double> trial)
    {
        int[] coordinates = _model.Coordinates;
        for (; _probed < coordinates.Length * 8; _probed++)
        {
            int d = coordinates[_probed % coordinates.Length], round = _probed / coordinates.Length;
            ref readonly Dial dial = ref _model.Dials[d];
            double to = dial.IsLabel
                ? dial.Snap((round + 0.5) / dial.Features)
                : dial.Move(trial[d], trial[d] < 0.5 ? dial.Piece / 2 : -dial.Piece / 2);
            if (round < (dial.IsLabel ? dial.Features : 1) && to != trial[d])
            {
                _probed++;
                Apply(_isSummed[d] ? Transfer(trial, d) : Single(d, to), trial);
                return true;
            }
        }

        return false;
    }

    public void Step(int variant, Span<double> trial)
    {
        for (int left = variant % 2 == 0 ? 1 : Screened; ;)
        {
            int d = _model.Coordinates[_random.Next(_model.Coordinates.Length)];
            ReadOnlySpan<(int Coordinate, double To)> step = variant / 2 == 1 ? Swap(trial, d)
                : variant / 2 == 2 || _isSummed[d] ? Transfer(trial, d)
                : Single(d, _model.Dials[d].Turn(_random, trial[d]));
            double cost = 0;
            for (int i = 0; i < step.Length; i++)
            {
                (int turned, double to) = step[i];
                cost += left > 1 ? _planner.GuessCost(trial, turned, to) : 0;
                (_step[i].To, trial[turned]) = (trial[turned], to);
            }

            if (--left == 0 || cost < 0)
            {
                return;
            }

            for (int i = step.Length - 1; i >= 0; i--)
            {
                trial[step[i].Coordinate] = step[i].To;
            }
        }
    }

    /// <summary>
    /// Returns whether the model found a gain. With no constraints' values, it goes on from its last plan.
    /// </summary>
    public bool TryPlan(Span<double> trial, double[]? constraints, bool takesAll)
    {
        if (constraints is not null)
        {
            _planner.Begin(constraints);
        }

        bool found = false;
        for (int attempt = 0; attempt < Attempts && (takesAll || !found || !_planner.IsFeasible); attempt++)
        {
            found |= _planner.TryImprove(trial);
        }

        return found;
    }

    public void Learn(ReadOnlySpan<double> from, ReadOnlySpan<double> to, ReadOnlySpan<double> changes) =>
        _probed = _model.Learn(from, to, Differences(from, to), changes) ? _probed : 0;

    public void Age() => _model.Effects.Age();

    /// <summary>Repeats a step on another position, if that is still as the step found it.</summary>
    public bool TryRepeat(ReadOnlySpan<double> from, ReadOnlySpan<double> to, Span<double> onto)
    {
        ReadOnlySpan<int> turned = Differences(from, to);
        foreach (int d in turned)
        {
            if (onto[d] != from[d])
            {
                return false;
            }
        }

        foreach (int d in turned)
        {
            onto[d] = to[d];
        }

        return !turned.IsEmpty;
    }

    public void Persist(StateChannel state)
    {
        _model.Persist(state);
        _planner.Persist(state);
        _probed = state.Int(_probed, 0, int.MaxValue);
    }

    private static void Apply(ReadOnlySpan<(int Coordinate, double To)> step, Span<double> trial)
    {
        foreach ((int d, double to) in step)
        {
            trial[d] = to;
        }
    }

    /// <summary>The dials in which two positions differ; none if they are many, or if an order differs too.</summary>
    private ReadOnlySpan<int> Differences(ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        ReadOnlySpan<long> a = MemoryMarshal.Cast<double, long>(from[.._space.Dimensions]);
        ReadOnlySpan<long> b = MemoryMarshal.Cast<double, long>(to);
        int count = 0;
        for (int d = a.CommonPrefixLength(b); d < a.Length; d += 1 + a[(d + 1)..].CommonPrefixLength(b[(d + 1)..]))
        {
            if (count == MostTurned || _model.Dials[d].Features == 0)
            {
                return [];
            }

            _turned[count] = d;
            count += Math.Abs(from[d] - to[d]) > 1e-12 ? 1 : 0;
        }

        return _turned.AsSpan(0, count);
    }

    private ReadOnlySpan<(int, double)> Single(int d, double to)
    {
        _step[0] = (d, to);
        return _step.AsSpan(0, 1);
    }

    /// <summary>Another element of the dial's vector, or any dial if it is in none.</summary>
    private int PartnerOf(int d) => _model.Twins.VectorOf(d) is { Length: > 0 } vector
        ? vector.Start + _random.Next(vector.Length)
        : _model.Coordinates[_random.Next(_model.Coordinates.Length)];

    /// <summary>
    /// Two elements exchange their values. Vectors of one length often describe the same things, so the same two mostly
    /// do in those as well.
    /// </summary>
    private ReadOnlySpan<(int, double)> Swap(ReadOnlySpan<double> trial, int d)
    {
        int other = PartnerOf(d), count = 0;
        for (int tries = 0; tries < 64 && trial[other] == trial[d]; tries++)
        {
            other = PartnerOf(d);
        }

        bool withTwins = _random.Chance(0.75);
        for (int a = d, b = other; count == 0 || (withTwins && a != d);
            (a, b) = (_model.Twins.Next(a), _model.Twins.Next(b)))
        {
            _step[count++] = (a, _model.Dials[a].Snap(trial[b]));
            _step[count++] = (b, _model.Dials[b].Snap(trial[a]));
        }

        return _step.AsSpan(0, count);
    }

    /// <summary>One element gains what another loses. A label passes on to one that has none to lose.</summary>
    private ReadOnlySpan<(int, double)> Transfer(ReadOnlySpan<double> trial, int d)
    {
        (Dial[] dials, double[] lengths) = (_model.Dials, _space.Structure.Lengths);
        double to = dials[d].Turn(_random, trial[d]);
        for (int tries = 0; tries < 64; tries++)
        {
            int other = PartnerOf(d);
            double ratio = _isSummed[d] ? lengths[d] / lengths[other] : 1;
            double theirs = dials[d].IsLabel
                ? (trial[other] == to ? dials[other].Turn(_random, to) : trial[other])
                : dials[other].Snap(trial[other] - ((to - trial[d]) * ratio));
            if (other != d && theirs != trial[other] && ratio is > 0 and < double.PositiveInfinity)
            {
                _step[0] = (d, dials[d].IsLabel ? to : dials[d].Snap(trial[d] + ((trial[other] - theirs) / ratio)));
                _step[1] = (other, theirs);
                return _step.AsSpan(0, 2);
            }
        }

        return Single(d, to);
    }
}
