using static System.Math;

namespace MOoFA.Problems;

/// <summary>The parts of Zitzler, Deb and Thiele's problems. Each front is where g = 1.</summary>
internal static class ZdtTerms
{
    public static double Convex(double f1, double g) => g * (1 - Sqrt(f1 / g));

    public static double Concave(double f1, double g) => g - (f1 * f1 / g);

    public static double Broken(double f1, double g) => Convex(f1, g) - (f1 * Sin(10 * PI * f1));

    public static double Biased(double position) => 1 - (Exp(-4 * position) * Pow(Sin(6 * PI * position), 6));

    public static double Rastrigin(double x) => 10 + (x * x) - (10 * Cos(4 * PI * x));

    public static double LinearG(double mean) => 1 + (9 * mean);

    public static double SteepG(double mean) => 1 + (9 * Sqrt(Sqrt(mean)));

    public static double Mean(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum / values.Length;
    }
}
