using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>A linear model of the constraints around one position, as a view of a flat buffer.</summary>
internal readonly ref struct ConstraintModel(Span<double> numbers, int stride, int constraints)
{
    // Far from overflow, whatever is added or squared.
    private const double Steepest = 1e100;

    public Span<double> Numbers { get; } = numbers;

    public Span<double> Anchor => Numbers[..stride];

    /// <summary>The constrained values at the anchor, which may be undefined.</summary>
    public Span<double> Values => Numbers[^constraints..];

    public static long Length(int stride, int constraints) => ((constraints + 1L) * stride) + constraints;

    /// <summary>
    /// Broyden's update: the least tilt that makes the slopes explain the change seen along a step. Returns by how much
    /// they missed it.
    /// </summary>
    public static double Fit(
        Span<double> slopes, ReadOnlySpan<double> from, ReadOnlySpan<double> to, ReadOnlySpan<double> weights,
        double squaredStep, double change)
    {
        double miss = change - LinearKernels.Predict(slopes, to, from);
        if (Math.Abs(miss / squaredStep) < Steepest)
        {
            LinearKernels.Tilt(miss / squaredStep, weights, to, from, slopes);
        }

        return Math.Abs(miss);
    }

    public Span<double> Slopes(int constraint) => Numbers.Slice((constraint + 1) * stride, stride);

    public double Predict(int constraint, ReadOnlySpan<double> position) =>
        Values[constraint] + LinearKernels.Predict(Slopes(constraint), position, Anchor);

    public void Persist(StateChannel state)
    {
        state.Position(Anchor);
        state.Within(Numbers[stride..^constraints], -1e20 * Steepest, 1e20 * Steepest);
        state.Raw(Values);
    }
}
