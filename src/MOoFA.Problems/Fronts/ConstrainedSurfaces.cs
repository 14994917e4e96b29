namespace MOoFA.Problems;

/// <summary>The constrained fronts in three objectives. Each is a function from a count to that many points.</summary>
internal static class ConstrainedSurfaces
{
    private static readonly double[] _dtlzOptimum = [0.5];

    public static IEnumerable<double[]> Plane(int count) => DtlzFronts.Sample(1, 3, count);

    public static IEnumerable<double[]> Sphere(int count) => DtlzFronts.Sample(2, 3, count);

    public static IEnumerable<double[]> Mw4(int count) => Plane(count).Select(f => Scaled(f, 2));

    public static IEnumerable<double[]> Mw8(int count) =>
        OnSphere(new Mw8.Problem(new Size(4)), [0.5, 0.75], [[0, 0], [0, 1], [1, 0]], count);

    /// <summary>As in DTLZ7, the last objective has a term for each other. The constraint holds all over.</summary>
    public static IEnumerable<double[]> Mw14(int count)
    {
        double[][] corners = [[0, 0], [1, 1], [1, 0], [0, 1]];
        return Surface.Sample(Patches, 2, [.. corners.Select(Patches)], count);

        static double[] Patches(double[] u)
        {
            double[] others = Array.ConvertAll(u, share => CurveFronts.TwoRidges.Value.At(share)[0]);
            return [.. others, others.Average(MwTerms.Ridge)];
        }
    }

    public static IEnumerable<double[]> C2Dtlz2(int count) =>
        OnSphere(new C2Dtlz2.Problem(new Size(3)), _dtlzOptimum, [[0, 0], [0, 1], [1, 0]], count);

    public static IEnumerable<double[]> C3Dtlz1(int count) =>
        PushedOut(DtlzFronts.Simplex, f => 1 / (f.Sum() + f.Min()), count);

    public static IEnumerable<double[]> C3Dtlz4(int count) =>
        PushedOut(DtlzFronts.Sphere, f => 1 / Math.Sqrt(f.Sum(v => v * v) - (0.75 * f.Max() * f.Max())), count);

    public static IEnumerable<double[]> Dc1Dtlz1(int count) =>
        OnPlane(new Dc1Dtlz1.Problem(new Size(3)), [[0, 0], [NarrowEnd, 0], [NarrowEnd, 1]], count);

    public static IEnumerable<double[]> Dc1Dtlz3(int count) => OnSphere(
        new Dc1Dtlz3.Problem(new Size(3)), _dtlzOptimum, [[0, 0], [0, 1], [NarrowEnd, 0], [NarrowEnd, 1]], count);

    public static IEnumerable<double[]> Dc3Dtlz1(int count) =>
        OnPlane(new Dc3Dtlz1.Problem(new Size(3)), [[0, 0], [WideEnd, 0], [WideEnd, WideEnd]], count);

    public static IEnumerable<double[]> Dc3Dtlz3(int count) => OnSphere(
        new Dc3Dtlz3.Problem(new Size(3)),
        _dtlzOptimum,
        [[0, 0], [0, WideEnd], [WideEnd, 0], [WideEnd, WideEnd]],
        count);

    private static double NarrowEnd => DtlzConstraints.EndOfLastStripe(DtlzConstraints.NarrowStripe);

    private static double WideEnd => DtlzConstraints.EndOfLastStripe(DtlzConstraints.WideStripe);

    private static IEnumerable<double[]> OnPlane(IProblem problem, double[][] corners, int count) =>
        FeasiblePart(problem, Math.Sqrt, _dtlzOptimum, corners, count);

    private static IEnumerable<double[]> OnSphere(IProblem problem, double[] optimum, double[][] corners, int count) =>
        FeasiblePart(problem, share => 2 * double.AsinPi(share), optimum, corners, count);

    /// <summary>What the constraints leave of the unconstrained front.</summary>
    /// <param name="problem">A problem whose first two variables are positions.</param>
    /// <param name="firstPosition">The first position below which a share of the front's area lies.</param>
    /// <param name="optimum">The other variables, on the unconstrained front.</param>
    /// <param name="corners">The positions of the feasible part's extremes.</param>
    /// <param name="count">The number of points.</param>
    private static IEnumerable<double[]> FeasiblePart(
        IProblem problem, Func<double, double> firstPosition, double[] optimum, double[][] corners, int count)
    {
        var image = new FeasibleImage(problem);
        return Surface.Sample(
            u => image.Of([firstPosition(u[0]), u[1], .. optimum]),
            2,
            [.. corners.Select(corner => image.Of([.. corner, .. optimum])!)],
            count);
    }

    /// <summary>Moves each point of an infeasible front away from the origin, onto the constraints.</summary>
    private static IEnumerable<double[]> PushedOut(
        Func<double[], double[]> front, Func<double[], double> factor, int count)
    {
        double[] Push(double[] f) => Scaled(f, factor(f));
        return Surface.Sample(u => Push(front(u)), 2, [.. DtlzFronts.Axes(3, 1).Select(Push)], count);
    }

    private static double[] Scaled(double[] f, double factor) => Array.ConvertAll(f, value => value * factor);
}
