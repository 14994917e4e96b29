using static System.Math;
using static MOoFA.Problems.Polyline;

namespace MOoFA.Problems;

/// <summary>The fronts in two objectives. Each is traced when it is first needed.</summary>
internal static class CurveFronts
{
    public static Lazy<Polyline> Schaffer { get; } = Known(Image(new Sch.Problem(), t => [2 * t]));

    // The same for any number of variables.
    public static Lazy<Polyline> Fonseca { get; } = Known(Image(new Fon.Problem(new Size(1)), t => [(2 * t) - 1]));

    public static Lazy<Polyline> Kursawe { get; } = Computed(new Kur.Problem(), ParetoSets.Kursawe);

    public static Lazy<Polyline> Poloni { get; } = Computed(new Pol.Problem(), ParetoSets.Poloni);

    public static Lazy<Polyline> Beam { get; } = Computed(new WeldedBeam.Problem(), ParetoSets.Beam);

    public static Lazy<Polyline> Branin { get; } = Computed(new BraninCurrin.Problem(), ParetoSets.Branin);

    public static Lazy<Polyline> Convex { get; } = Known(t => [t * t, 1 - t]);

    public static Lazy<Polyline> Concave { get; } = Known(t => [t, 1 - (t * t)]);

    public static Lazy<Polyline> Broken { get; } = Known(t => [t * t, ZdtTerms.Broken(t * t, 1)]);

    // ZDT6's first objective is least where tan 6πx = 9π.
    public static Lazy<Polyline> Biased { get; } = Known(t =>
    {
        double f1 = double.Lerp(ZdtTerms.Biased(Atan(9 * PI) / (6 * PI)), 1, t);
        return [f1, 1 - (f1 * f1)];
    });

    public static Lazy<Polyline> TwoPatches { get; } = Known(t => [t, DtlzTerms.BrokenLast([t], 1)]);

    public static Lazy<Polyline> TwoRidges { get; } = Known(t => [1.5 * t, MwTerms.Ridge(1.5 * t)]);

    public static Lazy<Polyline> Binh { get; } = Known(Image(new Bnh.Problem(), t => [5 * t, Min(5 * t, 3)]));

    // Along the linear constraint, then x = -2.5 where the objectives' gradients oppose, then along the circle.
    public static Lazy<Polyline> Srinivas { get; } = Known(
        new Srn.Problem(),
        t => [double.Lerp(1.1, -2.5, t), double.Lerp(3.7, 2.5, t)],
        t => [-2.5, double.Lerp(2.5, Sqrt(225 - 6.25), t)],
        t => [-2.5 - (3 * t), Sqrt(225 - Pow(2.5 + (3 * t), 2))]);

    public static Lazy<Polyline> Tanaka { get; } =
        Known(new Tnk.Problem(), t => Polar(Sqrt(1 + (0.1 * Cos(8 * PI * t))), t));

    public static Lazy<Polyline> Osyczka { get; } = Known(
        new Osy.Problem(),
        t => [5, 1, 1 + (4 * t), 0, 5, 0],
        t => [5, 1, 1 + (4 * t), 0, 1, 0],
        t => [4 + t, (2 + t) / 3, 1, 0, 1, 0],
        t => [0, 2, 1 + (4 * t), 0, 1, 0],
        t => [t, 2 - t, 1, 0, 1, 0]);

    public static Lazy<Polyline> Circle { get; } = Known(t => Polar(1, t));

    private static double[] Polar(double radius, double quarterTurns) =>
        [radius * double.SinPi(quarterTurns / 2), radius * double.SinPi((1 - quarterTurns) / 2)];

    private static Lazy<Polyline> Known(Curve curve) => new(() => new Polyline(FineStep, curve));

    private static Lazy<Polyline> Known(IProblem problem, params Func<double, double[]>[] designs) =>
        new(() => new Polyline(FineStep, [.. designs.Select(design => Image(problem, design))]));

    private static Lazy<Polyline> Computed(IProblem problem, Func<double, double[]> design) =>
        new(() => new Polyline(CoarseStep, Image(problem, design)));

    private static Curve Image(IProblem problem, Func<double, double[]> design)
    {
        var image = new FeasibleImage(problem);
        return t => image.Of(design(t));
    }
}
