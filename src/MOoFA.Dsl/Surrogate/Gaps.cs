using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.Surrogate.Models;

namespace MOoFA.Surrogate;

/// <summary>Finds values of single coordinates that no point has come near. It needs no model.</summary>
internal sealed class Gaps(SearchSpace space, RandomSource random, Observations observations)
{
    private const int ScatterDraws = 4;
    private const int ProbeDraws = 12;
    private const double FarFromBound = 0.08;

    /// <summary>Writes a position that fills a gap in each coordinate, as a row of a Latin hypercube would.</summary>
    public void Scatter(Flights flights, Span<double> position)
    {
        position.Clear();
        for (int d = 0; d < space.Dimensions; d++)
        {
            double widest = -1;
            for (int draw = 0; draw < ScatterDraws; draw++)
            {
                double value = random.NextUnit();
                double gap = Math.Min(GapAt(d, value, flights), 2 * Math.Min(value, 1 - value));
                (position[d], widest) = gap > widest ? (value, gap) : (position[d], widest);
            }
        }
    }

    /// <summary>Moves one coordinate into a wide gap, which may be at a bound, or to a rarely tried level.</summary>
    public void Probe(Span<double> position)
    {
        (int chosen, double best, double widest) = (0, 0, -1);
        for (int draw = 0; draw < ProbeDraws; draw++)
        {
            int d = random.Next(space.Dimensions);
            double value = Math.Clamp((1.25 * random.NextUnit()) - 0.125, 0, 1);
            double gap = space.Textures[d] >= Texture.Fine ? GapAt(d, value) : 0.3 / (1 + Visits(d, value));
            (chosen, best, widest) = gap > widest ? (d, value, gap) : (chosen, best, widest);
        }

        position[chosen] = best;
    }

    /// <summary>Moves a coordinate to the bound that all points are farthest from, if they are far.</summary>
    public bool TryReachBound(Flights flights, Span<double> position)
    {
        (int chosen, int best, double widest) = (-1, 0, FarFromBound);
        for (int d = 0; d < space.Dimensions; d++)
        {
            for (int bound = 0; bound <= 1 && space.Textures[d] == Texture.Continuous; bound++)
            {
                double gap = GapAt(d, bound, flights);
                (chosen, best, widest) = gap > widest ? (d, bound, gap) : (chosen, best, widest);
            }
        }

        if (chosen >= 0)
        {
            position[chosen] = best;
        }

        return chosen >= 0;
    }

    private int Visits(int d, double value)
    {
        int visits = 0;
        for (int point = 0; point < observations.Count; point++)
        {
            visits += Math.Abs(value - observations.Position(point)[d]) * space.Structure.Cells[d] <= 0.501 ? 1 : 0;
        }

        return visits;
    }

    private double GapAt(int d, double value, Flights flights)
    {
        double gap = GapAt(d, value);
        for (int flight = 0; flight < flights.Count; flight++)
        {
            gap = Math.Min(gap, Math.Abs(value - flights.Position(flight)[d]));
        }

        return gap;
    }

    private double GapAt(int d, double value)
    {
        double gap = 1;
        for (int point = 0; point < observations.Count; point++)
        {
            gap = Math.Min(gap, Math.Abs(value - observations.Position(point)[d]));
        }

        return gap;
    }
}
