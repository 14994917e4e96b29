namespace MOoFA.Problems;

/// <summary>
/// The best feasible point at each position of an MW problem with two objectives. Neither objective falls as the
/// distance g grows, so it is the one with the least g that meets the constraints.
/// </summary>
internal sealed class MwCurve(int number, Action<ReadOnlySpan<double>, Span<double>> constraints)
{
    // No front reaches this far, and every size of problem does.
    private const double Farthest = 2;
    private const int Cells = 64;
    private const int Halvings = 36;
    private const int MostConstraints = 4;

    // Parts of the unconstrained fronts lie exactly on a constraint's boundary.
    private const double RoundingAllowance = 1e-14;

    public PiecewiseFront Trace()
    {
        double end = number switch { 6 => 1.1, 11 => MwTerms.Root2, 13 => 1.5, _ => 1 };
        return new PiecewiseFront(At, end, number switch { 5 => Cusps(), 11 => [1], _ => [] });
    }

    /// <summary>Where MW5's wave is 0, so that its feasible region touches the unit circle.</summary>
    private static IEnumerable<double> Cusps() =>
        Enumerable.Range(1, 7)
            .Select(k => Math.Cbrt(k * Math.PI / 6) / 2)
            .SelectMany(angle => new[] { Math.Sin(angle), Math.Cos(angle) });

    private double[]? At(double position)
    {
        if (LeastFeasible(g => Excess(position, g)) is not { } least)
        {
            return null;
        }

        (double f1, double f2) = MwTerms.OnCurve(number, position, least);
        return [f1, f2];
    }

    private double Excess(double position, double g)
    {
        (double f1, double f2) = MwTerms.OnCurve(number, position, g);
        Span<double> values = stackalloc double[MostConstraints];
        values.Fill(double.NegativeInfinity);
        constraints([f1, f2], values);
        return Math.Max(Math.Max(values[0], values[1]), Math.Max(values[2], values[3])) - RoundingAllowance;
    }

    private static double? LeastFeasible(Func<double, double> excess)
    {
        static double Node(int i) => double.Lerp(1, Farthest, (double)Math.Max(0, i) / Cells);
        (double before, double here) = (double.PositiveInfinity, excess(1));
        if (here <= 0)
        {
            return 1;
        }

        for (int i = 0; i < Cells; i++)
        {
            double after = excess(Node(i + 1));
            if (after <= 0)
            {
                return Boundary(excess, Node(i), Node(i + 1));
            }

            // A feasible sliver that is thinner than a cell shows only as a dip.
            if (here < before && here <= after
                && LineSearch.Minimize(excess, Node(i - 1), Node(i + 1), cells: 2) is { Value: <= 0 } dip)
            {
                return Boundary(excess, Node(i - 1), dip.At);
            }

            (before, here) = (here, after);
        }

        return null;
    }

    private static double Boundary(Func<double, double> excess, double outside, double inside)
    {
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (outside + inside) / 2;
            (outside, inside) = excess(middle) <= 0 ? (outside, middle) : (middle, inside);
        }

        return inside;
    }
}
