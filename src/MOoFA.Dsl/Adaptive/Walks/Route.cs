using MOoFA.Searching;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// Sweeps to and fro along the stations, each sweep twice as long as the last. The early ones find the front's extent,
/// and leave a whole front whenever the run is stopped.
/// </summary>
internal static class Route
{
    private const double UsualFirstSweep = 2000;
    private const int FewestSweeps = 3;
    private const double ShareAtEachEnd = 0.1;

    /// <summary>Where the walk is, from 0 at the first station to 1 at the last.</summary>
    public static double Place(Budget budget)
    {
        double length = UsualFirstSweep, spent = budget.Evaluations;
        if (budget.MaxEvaluations is long total)
        {
            // The last sweep ends with the budget.
            double parts = (1 << FewestSweeps) - 1;
            while (total / ((2 * parts) + 1) >= UsualFirstSweep)
            {
                parts = (2 * parts) + 1;
            }

            length = total / parts;
        }

        bool returns = false;
        for (; spent > length; length *= 2)
        {
            (spent, returns) = (spent - length, !returns);
        }

        double way = Math.Clamp(((spent / length) - ShareAtEachEnd) / (1 - (2 * ShareAtEachEnd)), 0, 1);
        return returns ? 1 - way : way;
    }
}
