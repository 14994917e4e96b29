using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

internal readonly record struct Score(double Hypervolume, double Igd);

/// <summary>Scores points on one problem, with each objective scaled to the reference front's range.</summary>
internal sealed class Scorer
{
    /// <summary>Part of each cached score's key. Raise it when scoring or a reference front changes.</summary>
    public const int Version = 1;

    public const int Samples = 200_000;

    private const double ReferenceLevel = 1.1;

    private readonly PointSet _reference;
    private readonly PointSet _scaled;

    public Scorer(Benchmark benchmark)
    {
        _reference = benchmark.ReferenceFront(1_000);
        _scaled = _reference.Normalize(_reference);
    }

    public static bool IsSampled(int objectives) => objectives > 4;

    public Score Of(PointSet points)
    {
        PointSet front = points.Normalize(_reference).NonDominated();
        return new Score(Hypervolume(front), Indicators.Igd(front, _scaled));
    }

    private static double Hypervolume(PointSet front)
    {
        double[] reference = [.. Enumerable.Repeat(ReferenceLevel, front.ObjectiveCount)];
        if (!IsSampled(reference.Length))
        {
            return Indicators.Hypervolume(front, reference);
        }

        // Every side is judged by one sample of the box from the ideal point, so its noise favours none of them.
        double[][] corners =
        [
            .. front.ToArrays()
                .Where(point => point.Max() < ReferenceLevel)
                .Select(point => Array.ConvertAll(point, value => value - ReferenceLevel)),
        ];
        double[] ideal = Array.ConvertAll(reference, level => -level);
        return corners.Length == 0
            ? 0
            : SampledHypervolume.InBox(new PointTree(new PointSet(corners).Minimized()), ideal, Samples, 0).Volume;
    }
}
