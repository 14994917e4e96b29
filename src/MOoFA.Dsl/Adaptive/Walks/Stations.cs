using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>Weights spread over the front, in the order of a route, each with the best point seen for it.</summary>
internal sealed class Stations
{
    private const int Count = 32;
    private const double SideWeight = 0.01;

    private readonly double[][] _shares;
    private readonly Spot[] _best;
    private readonly double[] _perUnit;
    private readonly Aim _aim;

    public Stations(int objectives, Func<Spot> newSpot)
    {
        _shares = objectives == 1 ? [[1]]
            : objectives == 2
                ? [.. Enumerable.Range(0, Count).Select(i => new[] { 1 - (i / (Count - 1.0)), i / (Count - 1.0) })]
            : Scatter(objectives);
        _best = Array.ConvertAll(_shares, _ => newSpot());
        (_perUnit, _aim) = (new double[objectives], new Aim(objectives));
    }

    public int Last => _shares.Length - 1;

    public void Reset() => Array.ForEach(_best, spot => spot.Clear());

    /// <summary>Scales each objective to the range of the best points, or to a usual step if that is longer.</summary>
    public void Rescale(ReadOnlySpan<double> usualSteps)
    {
        for (int k = 0; k < _perUnit.Length; k++)
        {
            (double least, double most) = (double.MaxValue, double.MinValue);
            foreach (Spot spot in _best)
            {
                (least, most) = spot.Violation == 0
                    ? (Math.Min(least, spot.Key[k]), Math.Max(most, spot.Key[k]))
                    : (least, most);
            }

            double range = Math.Max(most - least, usualSteps[k]);
            _perUnit[k] = range > 1e-300 ? 1 / range : 1;
        }
    }

    /// <summary>Aims at a place on the route, from 0 to <see cref="Last"/>.</summary>
    public void AimAt(double place, Aim aim)
    {
        (double[] from, double[] to) = (_shares[(int)place], _shares[Math.Min((int)place + 1, Last)]);
        for (int k = 0; k < from.Length; k++)
        {
            aim.Weights[k] = (from[k] + ((to[k] - from[k]) * (place - (int)place)) + SideWeight) * _perUnit[k];
        }
    }

    public Spot BestFor(Aim aim)
    {
        Spot best = _best[0];
        double least = double.PositiveInfinity;
        foreach (Spot spot in _best)
        {
            double score = aim.ScoreOf(spot.Key, spot.Violation);
            (best, least) = score < least ? (spot, score) : (best, least);
        }

        return best;
    }

    /// <summary>Offers a batch to every station, and writes how much each row gained there.</summary>
    public void Offer(Batch batch, Span<double> gains)
    {
        gains.Clear();
        for (int station = 0; station < _best.Length; station++)
        {
            AimAt(station, _aim);
            Spot spot = _best[station];
            double before = _aim.ScoreOf(spot.Key, spot.Violation), least = before;
            int best = -1;
            for (int row = 0; row < batch.Count; row++)
            {
                double score = _aim.ScoreOf(batch.Key(row), batch.Violations[row]);
                (best, least) = score < least ? (row, score) : (best, least);
            }

            if (best >= 0)
            {
                gains[best] += spot.Violation > 0 ? 1e-3 : Math.Min(before - least, 1);
                spot.Take(Sighting.Of(batch, best));
            }
        }
    }

    public void Persist(StateChannel state) => Array.ForEach(_best, spot => spot.Persist(state));

    /// <summary>The corners and random shares, each followed by the nearest that is left.</summary>
    private static double[][] Scatter(int objectives)
    {
        ulong state = 0;
        List<double[]> left = [.. Enumerable.Range(0, 2 * Count).Select(Share)], route = [];
        for (double[]? at = left[0]; at is not null;
            at = left.MinBy(other => other.Zip(route[^1], (a, b) => (a - b) * (a - b)).Sum()))
        {
            route.Add(at);
            left.Remove(at);
        }

        return [.. route];

        double[] Share(int index)
        {
            double[] draws = [.. Enumerable.Range(0, objectives).Select(k => index < Math.Min(objectives, Count)
                ? (k == index ? 1 : 0)
                : SplitMix64.ToUnit(SplitMix64.Next(ref state)))];
            double sum = draws.Sum(draw => draw * draw);
            return Array.ConvertAll(draws, draw => draw * draw / sum);
        }
    }
}
