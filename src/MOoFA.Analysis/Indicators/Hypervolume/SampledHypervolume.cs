namespace MOoFA.Analysis;

/// <summary>Monte Carlo hypervolume of <see cref="Boxes"/> corners.</summary>
internal static class SampledHypervolume
{
    /// <summary>
    /// Samples the box around all boxes, or the boxes themselves (Karp and Luby) if their volumes sum to less. With
    /// many objectives the first would often hit nothing.
    /// </summary>
    public static (double Volume, double StandardError) Estimate(Rows corners, int samples, long seed)
    {
        corners = Dominance.Filter(corners);
        var tree = new PointTree(corners);
        double[] cumulative = new double[corners.Count];
        double total = 0;
        for (int i = 0; i < cumulative.Length; i++)
        {
            cumulative[i] = total += Boxes.Volume(corners[i]);
        }

        double[] hull = corners.Bounds().Lower;
        if (Boxes.Volume(hull) <= total)
        {
            return InBox(tree, hull, samples, seed);
        }

        ulong state = (ulong)seed;
        double[] sample = new double[corners.Width];
        double sum = 0;
        double squares = 0;
        for (int s = 0; s < samples; s++)
        {
            int found = Array.BinarySearch(cumulative, Uniform(ref state) * total);
            Draw(corners[found < 0 ? ~found : found], sample, ref state);
            double share = 1.0 / tree.CountCovering(sample, int.MaxValue);
            sum += share;
            squares += share * share;
        }

        double variance = Math.Max(0, squares - (sum * sum / samples)) / (samples - 1);
        return (total * sum / samples, total * Math.Sqrt(variance / samples));
    }

    /// <summary>
    /// Samples the box from a corner to the origin. One corner and seed give every front the same sample.
    /// </summary>
    public static (double Volume, double StandardError) InBox(
        PointTree tree, ReadOnlySpan<double> corner, int samples, long seed)
    {
        ulong state = (ulong)seed;
        double[] sample = new double[corner.Length];
        int hits = 0;
        for (int s = 0; s < samples; s++)
        {
            Draw(corner, sample, ref state);
            hits += tree.CountCovering(sample, 1);
        }

        // Laplace's rule keeps the error above 0 when all samples agree.
        double chance = (hits + 1.0) / (samples + 2.0);
        double box = Boxes.Volume(corner);
        return (box * hits / samples, box * Math.Sqrt(chance * (1 - chance) / samples));
    }

    private static void Draw(ReadOnlySpan<double> corner, Span<double> sample, ref ulong state)
    {
        for (int k = 0; k < sample.Length; k++)
        {
            sample[k] = corner[k] * Uniform(ref state);
        }
    }

    // A seeded System.Random ties each number to two of the 55 before it, which shows in many dimensions.
    private static double Uniform(ref ulong state) => (SplitMix64.Next(ref state) >> 11) * (1.0 / (1UL << 53));
}
