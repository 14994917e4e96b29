using static System.Math;

namespace MOoFA.Problems;

/// <summary>
/// Optimal designs that have no formula, by the ε-constraint method: a share from 0 to 1 sets the level of one
/// objective, and <see cref="LineSearch"/> minimises the other over the variables that remain free.
/// </summary>
internal static class ParetoSets
{
    // Above any feasible value. A violation is added to it, so that the search is led back.
    private const double Infeasible = 1e6;

    /// <summary>The second objective is a squared distance from (-3, -1), so a level of it is a circle.</summary>
    public static double[] Poloni(double share)
    {
        // (1, 2), where the first objective is least, lies 5 away.
        double radius = 5 * share;
        (double X, double Y) At(double angle) =>
            (Clamp(-3 + (radius * Cos(angle)), -PI, PI), Clamp(-1 + (radius * Sin(angle)), -PI, PI));
        double F1((double X, double Y) point) => Pol.F1(point.X, point.Y);

        (double x, double y) = At(LineSearch.Minimize(angle => F1(At(angle)), -PI, PI, cells: 256).At);
        return [x, y];
    }

    /// <summary>A level of Currin's function sets a least y for each x, and Branin's is a parabola in y.</summary>
    public static double[] Branin(double share)
    {
        // The one of Branin's three minima at which Currin's function is least.
        double last = (5 - PI) / 15;
        double level =
            double.Lerp(BraninCurrin.Currin(0, 1), BraninCurrin.Currin(last, BraninCurrin.Valley(last)), share);
        double Y(double x) =>
            Max(Min(1, BraninCurrin.Valley(x)), -0.5 / Log(Max(0, 1 - (level / BraninCurrin.Ratio(x)))));
        double best = LineSearch.Minimize(x => Y(x) > 1 ? Infeasible + x : BraninCurrin.Branin(x, Y(x)), 0, last).At;
        return [best, Min(1, Y(best))];
    }

    /// <summary>
    /// Only values from the ripple's lowest point to 0 can be optimal: any other has one in that range that is better
    /// in both objectives. A level of the first objective then gives the third variable from the other two.
    /// </summary>
    public static double[] Kursawe(double share)
    {
        double lowest = LineSearch.Minimize(Kur.Ripple, -1.5, -1).At;
        double level = double.Lerp(2 * Kur.Link(0, 0), 2 * Kur.Link(lowest, lowest), share);
        double SquareOfThird(double first, double second)
        {
            double reach = -5 * Log((Kur.Link(first, second) - level) / 10);
            return (reach * Abs(reach)) - (second * second);
        }

        double Third(double square) => Max(lowest, -Sqrt(Max(0, square)));
        (double At, double Value) BestFirst(double second)
        {
            double ripple = Kur.Ripple(second);
            return LineSearch.Minimize(
                first => SquareOfThird(first, second) is var square && square < 0
                    ? Infeasible - square
                    : Kur.Ripple(first) + ripple + Kur.Ripple(Third(square)),
                lowest,
                0);
        }

        double middle = LineSearch.Minimize(second => BestFirst(second).Value, lowest, 0).At;
        double start = BestFirst(middle).At;
        return [start, middle, Third(SquareOfThird(start, middle))];
    }

    /// <summary>
    /// A level of deflection gives the width from the height, and the weld is as short as shear allows.
    /// </summary>
    public static double[] Beam(double share)
    {
        // The cheapest beam deflects a little less than this.
        const double Slackest = 0.017;
        double stiffest = WeldedBeam.Deflection(10, 5);
        double deflection = stiffest * Pow(Slackest / stiffest, share);
        double Width(double t) => WeldedBeam.Deflection(t, 1) / deflection;
        (double At, double Value) BestWeld(double t)
        {
            double b = Width(t);
            double violation = Max(0, (WeldedBeam.Bending(t, b) / WeldedBeam.MaxBending) - 1)
                + Max(0, 1 - (WeldedBeam.Buckling(t, b) / WeldedBeam.Load));
            return violation > 0
                ? (b, Infeasible + violation)
                : LineSearch.Minimize(h => WeldedBeam.Cost(h, ShortestWeld(h, t), t, b), 0.125, b);
        }

        double lowest = Min(10, Cbrt(Width(1) / 5));
        double height = LineSearch.Minimize(t => BestWeld(t).Value, lowest, 10).At;
        double thickness = BestWeld(height).At;
        return [thickness, ShortestWeld(thickness, height), height, Width(height)];
    }

    /// <summary>
    /// Strength is nearly proportional to length, so the secant method from length 0 takes few steps.
    /// </summary>
    private static double ShortestWeld(double h, double t)
    {
        (double previous, double previousSurplus, double length) = (0, -1, 1);
        for (int step = 0; step < 50; step++)
        {
            double surplus = (WeldedBeam.MaxShear / WeldedBeam.Shear(h, length, t)) - 1;
            if (Abs(surplus) < 1e-12)
            {
                break;
            }

            (previous, previousSurplus, length) =
                (length, surplus, length - (surplus * (length - previous) / (surplus - previousSurplus)));
        }

        return Max(0.1, length);
    }
}
