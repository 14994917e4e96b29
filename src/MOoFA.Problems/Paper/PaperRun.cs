using MOoFA.Analysis;

namespace MOoFA.Problems;

internal sealed record PaperRun(
    long Seed,
    double Gd1,
    double Gd2,
    double Igd,
    double DenseGd1,
    double DenseGd2,
    int FrontSize,
    long Evaluations,
    bool Failed)
{
    private const double FailingIgd = 0.02;

    /// <summary>
    /// Orders runs from the best. One that collapsed onto a reference point has no GD at all, yet is the worst.
    /// </summary>
    public (bool, double, long) Standing => (Failed, Gd2, Seed);

    public static PaperRun Measure(SolverResult result, PointSet reference, PointSet dense)
    {
        PointSet front = result;
        return new PaperRun(
            result.Seed,
            Indicators.Gd(front, reference),
            Indicators.Gd(front, reference, p: 2),
            Indicators.Igd(front, reference),
            Indicators.Gd(front, dense),
            Indicators.Gd(front, dense, p: 2),
            front.Count,
            result.Evaluations,
            Indicators.Igd(front.Normalize(reference), reference.Normalize(reference)) > FailingIgd);
    }
}
