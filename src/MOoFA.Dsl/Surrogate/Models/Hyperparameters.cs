using MOoFA.Kernels;

namespace MOoFA.Surrogate.Models;

/// <summary>
/// The covariance of a process as numbers to fit, and how unlikely they are. They are logarithms: of each feature's
/// weight, of the odds of the additive part, of its sharpness, of the noise, and of the ripple and its zoom.
/// </summary>
internal sealed class Hyperparameters(GaussianProcess process, int mostFeatures, double[] targets) : ISmooth
{
    public const int Shared = CovarianceKernels.SharedSlopes;
    public const double Bound = 21;

    private const double UsualOdds = 1;
    private const double UsualRipple = -9;
    private const double UsualZoom = 5.5;

    private readonly double[] _weights = new double[mostFeatures];
    private double _additive;

    public bool IsNoisy { get; set; }

    private int Features => process.Features;

    /// <summary>Length scales grow with the root of the number of features, as distances do.</summary>
    private double UsualWeight => PortableMath.Log(4.0 / Math.Max(1, Features));

    private double UsualNoise => IsNoisy ? -4 : -16;

    public void WriteUsual(Span<double> values)
    {
        values[..Features].Fill(UsualWeight);
        (values[Features], values[Features + 1], values[Features + 2]) = (UsualOdds, -UsualWeight, IsNoisy ? -4 : -9);
        (values[Features + 3], values[Features + 4]) = (-7, UsualZoom);
    }

    public void WriteBounds(Span<double> lower, Span<double> upper)
    {
        lower.Fill(-12);
        upper.Fill(9);
        (lower[Features + 2], upper[Features + 2]) = (-Bound, 1);
        (lower[Features + 3], upper[Features + 3]) = (-Bound, 1);
        (lower[Features + 4], upper[Features + 4]) = (2, 14);
    }

    /// <summary>Gives the process this covariance, and returns the logarithm of its determinant.</summary>
    public double Impose(ReadOnlySpan<double> values)
    {
        for (int d = 0; d < Features; d++)
        {
            _weights[d] = PortableMath.Exp(values[d]);
        }

        _additive = Features == 0 ? 0 : 1 / (1 + PortableMath.Exp(-values[Features]));
        var shape = new Covariance(
            1 - _additive, _additive / Math.Max(1, Features), PortableMath.Exp(values[Features + 1]),
            PortableMath.Exp(values[Features + 3]), PortableMath.Exp(values[Features + 4]));
        return process.Reshape(shape, _weights.AsSpan(0, Features), PortableMath.Exp(values[Features + 2]));
    }

    public double ValueAt(ReadOnlySpan<double> point)
    {
        double determinant = Impose(point);
        process.Condition(targets);
        return ((determinant + (process.Count * PortableMath.Log(process.Variance))) / 2) + Prior(point, []);
    }

    public void SlopesAt(ReadOnlySpan<double> point, Span<double> slopes)
    {
        double byNoise = process.Slopes(slopes);
        slopes[Features] = ((slopes[Features + 1] / Features) - slopes[Features]) * _additive * (1 - _additive);
        (slopes[Features + 1], slopes[Features + 2]) = (slopes[Features + 2], byNoise);
        Prior(point, slopes);
    }

    private static double Normal(
        ReadOnlySpan<double> point, int index, double mean, double deviation, Span<double> slopes)
    {
        double z = (point[index] - mean) / deviation;
        if (!slopes.IsEmpty)
        {
            slopes[index] += z / deviation;
        }

        return z * z / 2;
    }

    /// <summary>
    /// The negative log prior, whose slopes are added to any that are given. The weights are drawn to each other, with
    /// heavy tails: many features share their evidence, and one that matters far more can still stand out.
    /// </summary>
    private double Prior(ReadOnlySpan<double> point, Span<double> slopes)
    {
        double mean = 0, pull = 0;
        for (int d = 0; d < Features; d++)
        {
            mean += point[d] / Features;
        }

        double offset = (mean - UsualWeight) / 2, sum = offset * offset / 2, width = 3;
        for (int d = 0; d < Features; d++)
        {
            double gap = point[d] - mean, slope = 4 * gap / (width + (gap * gap));
            sum += 2 * PortableMath.Log(1 + (gap * gap / width));
            pull += slope;
            if (!slopes.IsEmpty)
            {
                slopes[d] += slope;
            }
        }

        for (int d = 0; d < Features && !slopes.IsEmpty; d++)
        {
            slopes[d] += ((offset / 2) - pull) / Features;
        }

        return sum + Normal(point, Features, UsualOdds, 2.5, slopes)
            + Normal(point, Features + 1, -UsualWeight, 1.5, slopes)
            + Normal(point, Features + 2, UsualNoise, IsNoisy ? 3 : 5, slopes)
            + Normal(point, Features + 3, UsualRipple, 5, slopes)
            + Normal(point, Features + 4, UsualZoom, 1.5, slopes);
    }
}
