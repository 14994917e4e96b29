using System.Runtime.CompilerServices;
using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Adaptive;

/// <summary>Fits the search to its budget.</summary>
internal static class Pace
{
    public const int LargestSwarm = 128;

    private const int SmallestSwarm = 8;
    private const int LargestFirstSwarm = 48;

    /// <summary>
    /// A small swarm converges fastest and a large one covers the front best, so it grows, mostly late.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public static int SwarmSize(Run run)
    {
        if (run.Settings.Options.PopulationSize is int size)
        {
            return size;
        }

        double budget = Budget(run), spent = Math.Min(1, run.Evaluations / budget);
        double smallest = Math.Min(LargestFirstSwarm, Math.Max(SmallestSwarm, 2 * run.Definition.ObjectiveCount));
        double first = Math.Clamp(Math.Pow(budget, 0.7) / 60, smallest, LargestFirstSwarm);
        double last = Math.Clamp(0.7 * Math.Sqrt(budget), first, LargestSwarm);

        // An even batch keeps two threads busy to its end.
        return (int)(first + ((last - first) * spent * spent * spent)) & ~1;
    }

    /// <summary>Whether the budget is long enough for a scout's slow start to pay off.</summary>
    public static bool AffordsScouts(Run run) => Budget(run) >= 4000 + (300.0 * run.Space.Dimensions);

    /// <summary>
    /// A run without a limit on evaluations acts as if it were always about two thirds done. Its course then depends
    /// on no clock, and it has a good front whenever it is stopped.
    /// </summary>
    private static double Budget(Run run) => run.Settings.MaxEvaluations ?? (2000 + (1.5 * run.Evaluations));
}
