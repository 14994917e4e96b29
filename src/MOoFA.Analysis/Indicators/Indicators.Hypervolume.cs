using static System.FormattableString;

namespace MOoFA.Analysis;

public static partial class Indicators
{
    private const int DefaultSamples = 100_000;
    private const int MaxSamples = 100_000_000;

    /// <summary>
    /// The exact volume that the front dominates, up to a reference point. Points beyond it add nothing.
    /// </summary>
    /// <param name="front">The points to measure.</param>
    /// <param name="referencePoint">The worst value of interest in each objective, in its own sign.</param>
    /// <exception cref="NotSupportedException">
    /// There are more than three objectives, and so many points that the answer would take more than a few seconds.
    /// </exception>
    public static double Hypervolume(PointSet front, params ReadOnlySpan<double> referencePoint)
    {
        var boxes = Boxes.From(front, referencePoint);
        return ExactHypervolume.TryCompute(boxes.Corners, out double volume)
            ? boxes.InOwnUnits(volume)
            : throw new NotSupportedException(
                Invariant($"The exact hypervolume of {front.Count:N0} points in {front.ObjectiveCount} objectives ")
                + $"would take too long. Use {nameof(HypervolumeOrEstimate)} or {nameof(EstimateHypervolume)}.");
    }

    /// <summary>The exact hypervolume where <see cref="Hypervolume"/> gives one, and otherwise an estimate.</summary>
    /// <param name="front">The points to measure.</param>
    /// <param name="referencePoint">The worst value of interest in each objective, in its own sign.</param>
    public static HypervolumeResult HypervolumeOrEstimate(PointSet front, params ReadOnlySpan<double> referencePoint)
    {
        var boxes = Boxes.From(front, referencePoint);
        return ExactHypervolume.TryCompute(boxes.Corners, out double volume)
            ? new HypervolumeResult(boxes.InOwnUnits(volume), IsExact: true, StandardError: 0)
            : Estimate(boxes, DefaultSamples, seed: 0);
    }

    /// <summary>An unbiased Monte Carlo estimate of the hypervolume, for any number of objectives.</summary>
    /// <param name="front">The points to measure.</param>
    /// <param name="referencePoint">The worst value of interest in each objective, in its own sign.</param>
    /// <param name="samples">From 2 to 100,000,000. Four times as many halve the error.</param>
    /// <param name="seed">One seed always gives one estimate.</param>
    public static HypervolumeResult EstimateHypervolume(
        PointSet front, ReadOnlySpan<double> referencePoint, int samples = DefaultSamples, long seed = 0)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(samples, 2);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(samples, MaxSamples);
        return Estimate(Boxes.From(front, referencePoint), samples, seed);
    }

    private static HypervolumeResult Estimate(Boxes boxes, int samples, long seed)
    {
        if (boxes.Corners.Count == 0)
        {
            return new HypervolumeResult(0, IsExact: true, StandardError: 0);
        }

        (double volume, double error) = SampledHypervolume.Estimate(boxes.Corners, samples, seed);
        return new HypervolumeResult(boxes.InOwnUnits(volume), IsExact: false, boxes.InOwnUnits(error));
    }
}
