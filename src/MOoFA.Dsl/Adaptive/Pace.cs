using MOoFA.Kernels;
using MOoFA.Searching;

namespace MOoFA.Adaptive;

/// <summary>Fits the search to its budget.</summary>
internal sealed class Pace(Budget budget, int? populationSize, int objectives, int dimensions)
{
    private const int SmallestSwarm = 8;
    private const int LargestFirstSwarm = 48;
    private const int LargestLastSwarm = 128;

    public int LargestSwarm => populationSize ?? LargestLastSwarm;

    /// <summary>Whether the budget is long enough for a scout's slow start to pay off.</summary>
    public bool AffordsScouts => Total >= 4000 + (300.0 * dimensions);

    /// <summary>Whether it has room for descents that may come to nothing, besides filling a front.</summary>
    public bool AffordsRestarts => Total >= (objectives == 1 ? 200.0 * dimensions : 30_000 + (1000.0 * dimensions));

    /// <summary>
    /// A run without a limit on evaluations acts as if it were always about two thirds done. Its course then depends
    /// on no clock, and it has a good front whenever it is stopped.
    /// </summary>
    private double Total => budget.MaxEvaluations ?? (2000 + (1.5 * budget.Evaluations));

    /// <summary>A small swarm converges fastest and a large one covers the front best, so it grows, mostly late.</summary>
    public int SwarmSize()
    {
        if (populationSize is int size)
        {
            return size;
        }

        double total = Total, spent = Math.Min(1, budget.Evaluations / total);
        double smallest = Math.Min(LargestFirstSwarm, Math.Max(SmallestSwarm, 2 * objectives));
        double first = Math.Clamp(PortableMath.Pow(total, 0.7) / 60, smallest, LargestFirstSwarm);
        double last = Math.Clamp(0.7 * Math.Sqrt(total), first, LargestLastSwarm);

        // An even batch keeps two threads busy to its end.
        return (int)(first + ((last - first) * spent * spent * spent)) & ~1;
    }
}
