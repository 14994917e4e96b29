namespace MOoFA.Performance;

internal delegate double Landscape(ReadOnlySpan<double> y);

/// <summary>Functions whose least value is 0, at the origin.</summary>
internal static class Landscapes
{
    public static Landscape Sphere { get; } = Ellipsoid(1);

    /// <summary>A bowl whose curvatures rise geometrically from 1 to the condition.</summary>
    public static Landscape Ellipsoid(double condition) => y =>
    {
        double sum = 0, weight = 1, growth = Math.Pow(condition, 1.0 / Math.Max(1, y.Length - 1));
        foreach (double value in y)
        {
            (sum, weight) = (sum + (weight * value * value), weight * growth);
        }

        return sum;
    };

    public static double Rosenbrock(ReadOnlySpan<double> y)
    {
        double sum = 0;
        for (int i = 0; i + 1 < y.Length; i++)
        {
            double offValley = y[i + 1] - (y[i] * (y[i] + 2));
            sum += (100 * offValley * offValley) + (y[i] * y[i]);
        }

        return sum;
    }

    public static double Rastrigin(ReadOnlySpan<double> y) => Sphere(y) + (10 * (y.Length - Ripples(y)));

    public static double Ackley(ReadOnlySpan<double> y) =>
        20 - (20 * Math.Exp(-0.2 * Math.Sqrt(Sphere(y) / y.Length))) + Math.E - Math.Exp(Ripples(y) / y.Length);

    public static double SharpRidge(ReadOnlySpan<double> y) => (y[0] * y[0]) + (100 * Math.Sqrt(Sphere(y[1..])));

    private static double Ripples(ReadOnlySpan<double> y)
    {
        double sum = 0;
        foreach (double value in y)
        {
            sum += double.CosPi(2 * value);
        }

        return sum;
    }
}
