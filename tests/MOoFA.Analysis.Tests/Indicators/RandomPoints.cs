namespace MOoFA.Analysis.Tests;

internal static class RandomPoints
{
    /// <summary>Whole numbers below a limit, so that ties and duplicates are common.</summary>
    public static double[][] OnGrid(Random random, int count, int objectives, int limit) =>
        Make(count, objectives, () => random.Next(limit));

    /// <summary>Points of which none dominates another.</summary>
    public static double[][] OnSphere(Random random, int count, int objectives) =>
    [
        .. from point in Make(count, objectives, random.NextDouble)
           let length = Math.Sqrt(point.Sum(value => value * value))
           select Array.ConvertAll(point, value => value / length),
    ];

    public static double[] Repeat(double value, int count) => [.. Enumerable.Repeat(value, count)];

    private static double[][] Make(int count, int objectives, Func<double> draw) =>
        [.. Enumerable.Range(0, count).Select(_ => Enumerable.Range(0, objectives).Select(_ => draw()).ToArray())];
}
