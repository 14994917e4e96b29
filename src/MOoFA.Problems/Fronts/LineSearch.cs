namespace MOoFA.Problems;

/// <summary>
/// Minimisation in one variable: a scan, then a golden-section search around each of its local minima.
/// </summary>
internal static class LineSearch
{
    private const int Sections = 28;
    private const double Golden = 0.6180339887498949;

    public static (double At, double Value) Minimize(Func<double, double> f, double lower, double upper, int cells = 12)
    {
        double Node(int i) => double.Lerp(lower, upper, (double)Math.Clamp(i, 0, cells) / cells);
        (double At, double Value) best = (lower, double.PositiveInfinity);
        double Try(double x)
        {
            double value = f(x);
            best = value < best.Value ? (x, value) : best;
            return value;
        }

        (double before, double here) = (double.PositiveInfinity, Try(lower));
        for (int i = 0; i <= cells; i++)
        {
            double after = i < cells ? Try(Node(i + 1)) : double.PositiveInfinity;
            if (here < before && here <= after)
            {
                Narrow(Try, Node(i - 1), Node(i + 1));
            }

            (before, here) = (here, after);
        }

        return best;
    }

    private static void Narrow(Func<double, double> f, double from, double to)
    {
        // The probe that is kept lies at the golden share of the way from one end to the other.
        double kept = double.Lerp(from, to, Golden);
        double least = f(kept);
        for (int i = 0; i < Sections; i++)
        {
            double probe = double.Lerp(from, kept, Golden);
            double value = f(probe);
            (from, to, kept, least) = value < least ? (from, kept, probe, value) : (to, probe, kept, least);
        }
    }
}
