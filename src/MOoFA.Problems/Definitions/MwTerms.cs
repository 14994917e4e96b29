using static System.Math;

namespace MOoFA.Problems;

/// <summary>
/// The objectives of Ma and Wang's problems. With m of them, the first m - 1 variables place a point along the
/// unconstrained front and the rest set its distance g, which is 1 on that front.
/// </summary>
internal static class MwTerms
{
    public const double Root2 = 1.4142135623730951;

    /// <summary>Evaluates the objectives of the MW problem of that number.</summary>
    public static void Evaluate(int number, ReadOnlySpan<double> x, Span<double> f)
    {
        double g = number switch
        {
            1 or 4 or 5 or 9 or 12 => Biased(x, f.Length),
            2 or 6 or 8 or 10 or 13 => Multimodal(x, f.Length),
            _ => Linked(x, f.Length),
        };
        if (f.Length == 2)
        {
            (f[0], f[1]) = OnCurve(number, number == 10 ? Pow(x[0], x.Length) : x[0], g);
        }
        else
        {
            (f[0], f[1], f[2]) = OnSurface(number, x[0], x[1], g);
        }
    }

    /// <summary>The objectives of a problem that has two. Neither falls as g grows.</summary>
    public static (double F1, double F2) OnCurve(int number, double position, double g) => number switch
    {
        1 => (position, g - (0.85 * position)),
        2 or 3 => (position, g - position),
        _ => (g * position, g * Height(number, position)),
    };

    /// <summary>MW14's last objective is g times the mean of this over the other two.</summary>
    public static double Ridge(double value) => 6 - Exp(value) - Ripple(value);

    public static double Ripple(double value) => 1.5 * Sin(1.1 * PI * value * value);

    private static double Height(int number, double position) => number switch
    {
        5 or 7 => Arc(1, position),
        6 => Arc(1.1 * 1.1, position),
        9 => 1 - Pow(position, 0.6),
        10 => 1 - (position * position),
        11 => Arc(2, position),
        12 => 0.85 - (0.8 * position) - (0.08 * Abs(Sin(3.2 * PI * position))),
        _ => 5 - Exp(position) - (0.5 * Abs(Sin(3 * PI * position))),
    };

    // On MW11's upper bound the difference rounds to just below 0.
    private static double Arc(double squaredRadius, double position) =>
        Sqrt(Max(0, squaredRadius - (position * position)));

    private static (double, double, double) OnSurface(int number, double u, double v, double g)
    {
        if (number == 14)
        {
            return (u, v, g * (Ridge(u) + Ridge(v)) / 2);
        }

        (double up, double along) = number == 4 ? (u, 1 - u) : SinCos(u * PI / 2);
        (double second, double first) = number == 4 ? (v, 1 - v) : SinCos(v * PI / 2);
        return (g * along * first, g * along * second, g * up);
    }

    /// <summary>A high power squeezes each variable's optimum towards its upper bound, beside a plateau.</summary>
    private static double Biased(ReadOnlySpan<double> x, int objectives)
    {
        double g = 1;
        for (int i = objectives - 1; i < x.Length; i++)
        {
            g += Well(Pow(x[i], x.Length - objectives) - 0.5 - (i / (2.0 * x.Length)));
        }

        return g;
    }

    /// <summary>Each variable has a narrow optimum, and nearly as good values far from it.</summary>
    private static double Multimodal(ReadOnlySpan<double> x, int objectives)
    {
        double g = 1;
        for (int i = objectives - 1; i < x.Length; i++)
        {
            double z = Well(x[i] - ((double)i / x.Length));
            g += (0.1 * z * z / x.Length) + (1.5 * (1 - Cos(2 * PI * z)));
        }

        return g;
    }

    /// <summary>Each variable's optimum depends on the variable before it.</summary>
    private static double Linked(ReadOnlySpan<double> x, int objectives)
    {
        double g = 1;
        for (int i = objectives - 1; i < x.Length; i++)
        {
            double miss = x[i] + ((x[i - 1] - 0.5) * (x[i - 1] - 0.5)) - 1;
            g += 2 * miss * miss;
        }

        return g;
    }

    private static double Well(double offset) => 1 - Exp(-10 * offset * offset);
}
