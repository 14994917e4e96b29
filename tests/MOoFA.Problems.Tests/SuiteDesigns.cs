using static System.Math;

namespace MOoFA.Problems.Tests;

/// <summary>Designs of an MW, C-DTLZ or DC-DTLZ problem, from positions and a detour from the optimum.</summary>
internal sealed class SuiteDesigns(Benchmark benchmark)
{
    private readonly int _variables = benchmark.Definition.Variables.Count;
    private readonly int _objectives = benchmark.Definition.Objectives.Count;
    private readonly double _upper = benchmark.Definition.Variables[0].Upper;

    /// <summary>The design in the direction of a point, at the distance that comes closest to it.</summary>
    public double[] Reaching(double[] f)
    {
        double[] position = PositionOf(f);
        return At(position, Root(detour => Objectives(position, detour).Sum() - f.Sum(), 1));
    }

    /// <summary>Half of these lie on the unconstrained front.</summary>
    public double[] Random(Random random)
    {
        double power = benchmark.Name switch { "C3-DTLZ4" => 0.01, "MW10" => 1.0 / _variables, _ => 1 };
        return At(
            [.. Enumerable.Range(1, _objectives - 1).Select(_ => _upper * Pow(random.NextDouble(), power))],
            random.Next(2) * Pow(random.NextDouble(), 2));
    }

    private static double Cross(double[] a, double[] b) => (a[0] * b[1]) - (a[1] * b[0]);

    private static double Root(Func<double, double> rising, double upper)
    {
        double lower = 0;
        for (int i = 0; i < 56; i++)
        {
            double middle = (lower + upper) / 2;
            (lower, upper) = rising(middle) < -1e-15 ? (middle, upper) : (lower, middle);
        }

        return upper;
    }

    private double[] Objectives(double[] position, double detour) =>
        benchmark.Evaluate(At(position, detour)).Objectives;

    private double[] PositionOf(double[] f) => benchmark.Name switch
    {
        "MW1" or "MW2" or "MW3" or "MW14" => f[..^1],
        _ when f.Length == 2 =>
            [Root(x => Cross(Objectives([x], 0), f), _upper)],
        "MW4" => [f[2] / f.Sum(), f[1] / Max(1e-300, f[0] + f[1])],
        [.., '1'] => [1 - (f[2] / f.Sum()), f[0] / Max(1e-300, f[0] + f[1])],
        _ => Array.ConvertAll(
            [Atan2(f[2], double.Hypot(f[0], f[1])), Atan2(f[1], f[0])],
            angle => Pow(2 * angle / PI, benchmark.Name == "C3-DTLZ4" ? 0.01 : 1)),
    };

    /// <summary>As the detour goes from 0 to 1, g rises from its least value to beyond the front.</summary>
    private double[] At(double[] position, double detour)
    {
        int n = _variables;
        double[] x = [.. position, .. new double[n - position.Length]];
        for (int i = position.Length; i < n; i++)
        {
            double last = i == n - 1 ? detour : 0;
            x[i] = benchmark.Name switch
            {
                "MW1" or "MW4" or "MW5" or "MW9" or "MW12" =>
                    Pow(0.5 + (i / (2.0 * n)) - (0.5 * last), 1.0 / (n - _objectives)),
                "MW2" or "MW6" or "MW8" or "MW10" or "MW13" => ((double)i / n) - (0.2 * last),
                ['M', ..] => 1 - Pow(x[i - 1] - 0.5, 2) - (0.7 * last),
                [.., '1' or '3'] => 0.5 + (0.003 * last),
                _ => 0.5 + (0.5 * detour),
            };
        }

        return x;
    }
}
