namespace MOoFA.Problems;

/// <summary>The DTLZ fronts, as maps from the unit cube that keep areas in proportion.</summary>
internal static class DtlzFronts
{
    public static IEnumerable<double[]> Sample(int number, int objectives, int count)
    {
        int dimensions = objectives - 1;
        if (number is 5 or 6 || objectives == 2)
        {
            return number == 7
                ? CurveFronts.TwoPatches.Value.Sample(count)
                : Polyline.Shares(count).Select(share => number == 1 ? Simplex([share]) : Meridian(share, objectives));
        }

        double[][] corners = number == 7
            ? [Patches(Filled(0)), Patches(Filled(1)), .. Axes(dimensions, 1).Select(Patches)]
            : [.. Axes(objectives, number == 1 ? 0.5 : 1)];
        return Surface.Sample(number == 7 ? Patches : number == 1 ? Simplex : Sphere, dimensions, corners, count);

        double[] Filled(double value) => [.. Enumerable.Repeat(value, dimensions)];
    }

    public static IEnumerable<double[]> Axes(int count, double length) =>
        Enumerable.Range(0, count)
            .Select(axis => Enumerable.Range(0, count).Select(k => k == axis ? length : 0).ToArray());

    /// <summary>Objectives that sum to a half. Each takes its share of what the earlier ones left.</summary>
    public static double[] Simplex(double[] u)
    {
        double[] point = new double[u.Length + 1];
        double rest = 0.5;
        for (int i = 0; i < u.Length; i++)
        {
            double left = rest * Math.Pow(u[i], 1.0 / (u.Length - i));
            (point[i], rest) = (rest - left, left);
        }

        point[^1] = rest;
        return point;
    }

    /// <summary>
    /// Objectives whose squares sum to 1. Each pair takes its share of what is left, and splits it by angle.
    /// </summary>
    public static double[] Sphere(double[] u)
    {
        double[] point = new double[u.Length + 1];
        double rest = 1;
        for (int i = 0; i < point.Length; i += 2)
        {
            int later = point.Length - i - 2;
            double left = later > 0 ? rest * Math.Pow(u[i + 1], 2.0 / later) : 0;
            double radius = Math.Sqrt(rest - left);
            if (later < 0)
            {
                point[i] = radius;
                break;
            }

            (point[i], point[i + 1], rest) = (radius * double.SinPi(u[i] / 2), radius * double.CosPi(u[i] / 2), left);
        }

        return point;
    }

    /// <summary>
    /// DTLZ7's last objective is a sum of one term for each other, so its front is a product of curves.
    /// </summary>
    private static double[] Patches(double[] u)
    {
        double[] others = Array.ConvertAll(u, share => CurveFronts.TwoPatches.Value.At(share)[0]);
        return [.. others, DtlzTerms.BrokenLast(others, 1)];
    }

    /// <summary>The quarter circle on which DTLZ5 and DTLZ6 have g = 0.</summary>
    private static double[] Meridian(double share, int objectives)
    {
        double[] point = new double[objectives];
        DtlzTerms.Evaluate(5, [share, .. Enumerable.Repeat(0.5, objectives - 1)], point);
        return point;
    }
}
