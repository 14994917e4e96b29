namespace MOoFA.Performance.Combinatorial;

/// <summary>The specialist's search: one point, the puzzle's own move, and a weight that sweeps the front.</summary>
internal static class LocalSearch
{
    private const int Stages = 40;

    /// <summary>Returns the front of all that it saw.</summary>
    /// <param name="puzzle">The problem.</param>
    /// <param name="ranges">The size of each objective, which the solver is not told.</param>
    /// <param name="evaluations">The budget.</param>
    /// <param name="heat">How large a loss each stage accepts at its start, as a share of the ranges.</param>
    /// <param name="seed">Its seed.</param>
    public static double[][] Run(Puzzle puzzle, double[] ranges, int evaluations, double heat, int seed)
    {
        var random = new Random(seed);
        double[] at = [.. puzzle.Start], trial = [.. at], here = new double[2], there = new double[2];
        double[] values = new double[puzzle.Definition.Constraints.Count];
        puzzle.Evaluate(at, here, values);
        List<double[]> seen = [[.. here]];
        for (int stage = 0, length = evaluations / Stages; stage < Stages; stage++)
        {
            double weight = Math.Clamp(stage / (Stages - 1.0), 0.001, 0.999);
            for (int left = length; left > 0; left--)
            {
                at.CopyTo(trial, 0);
                puzzle.Move(trial, random);
                puzzle.Evaluate(trial, there, values);
                if (!IsFeasible(puzzle.Definition, values))
                {
                    continue;
                }

                if (there[0] < here[0] || there[1] < here[1])
                {
                    seen.Add([.. there]);
                }

                double loss =
                    (weight * (there[0] - here[0]) / ranges[0]) + ((1 - weight) * (there[1] - here[1]) / ranges[1]);
                if (loss <= -heat * left / length * Math.Log(1 - random.NextDouble()))
                {
                    (at, trial, here, there) = (trial, at, there, here);
                }
            }

            seen = [.. Front(seen)];
        }

        return [.. seen];
    }

    /// <summary>The best front that long runs find, at several heats.</summary>
    public static double[][] BestKnown(Puzzle puzzle)
    {
        double[][] front = Run(puzzle, [1, 1], 100_000, 0, 0);
        foreach (double heat in (double[])[0.0003, 0.002, 0.01])
        {
            front = Front([.. front, .. Run(puzzle, Ranges(front), 1_000_000, heat, 0)]);
        }

        return front;
    }

    public static double[] Ranges(double[][] front) => [front[^1][0] - front[0][0], front[0][1] - front[^1][1]];

    /// <summary>Hypervolume as a share of the best front's, up to its worst values plus a tenth of its range.</summary>
    public static double Share(IEnumerable<double[]> points, double[][] best)
    {
        double[] ranges = Ranges(best);
        (double right, double top) = (best[^1][0] + (0.1 * ranges[0]), best[0][1] + (0.1 * ranges[1]));
        return Volume(Front(points)) / Volume(best);

        double Volume(double[][] front)
        {
            (double volume, double above) = (0, top);
            foreach (double[] point in front.Where(point => point[0] < right && point[1] < top))
            {
                (volume, above) = (volume + ((right - point[0]) * (above - point[1])), point[1]);
            }

            return volume;
        }
    }

    private static bool IsFeasible(ProblemDefinition definition, double[] values)
    {
        for (int c = 0; c < values.Length; c++)
        {
            if (values[c] < definition.Constraints[c].AtLeast || values[c] > definition.Constraints[c].AtMost)
            {
                return false;
            }
        }

        return true;
    }

    public static double[][] Front(IEnumerable<double[]> points)
    {
        double lowest = double.PositiveInfinity;
        return [.. points.OrderBy(point => (point[0], point[1]))
            .Where(point => lowest > (lowest = Math.Min(lowest, point[1])))];
    }
}
