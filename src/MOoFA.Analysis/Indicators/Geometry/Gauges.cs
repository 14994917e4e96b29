namespace MOoFA.Analysis;

/// <summary>A distance from a target to a point, built up one objective at a time.</summary>
internal interface IGauge
{
    static virtual double Start => 0;

    /// <summary>
    /// Adds the least that any value from <paramref name="lower"/> to <paramref name="upper"/> can add.
    /// </summary>
    static abstract double Add(double total, double lower, double upper, double target);

    static double Outside(double lower, double upper, double target) =>
        double.MaxNative(0, double.MaxNative(lower - target, target - upper));
}

internal readonly struct SquaredEuclidean : IGauge
{
    public static double Add(double total, double lower, double upper, double target)
    {
        double difference = IGauge.Outside(lower, upper, target);
        return total + (difference * difference);
    }
}

internal readonly struct Manhattan : IGauge
{
    public static double Add(double total, double lower, double upper, double target) =>
        total + IGauge.Outside(lower, upper, target);
}

/// <summary>The squared distance over only the objectives in which the point is worse than the target.</summary>
internal readonly struct SquaredShortfall : IGauge
{
    public static double Add(double total, double lower, double upper, double target)
    {
        double shortfall = double.MaxNative(0, lower - target);
        return total + (shortfall * shortfall);
    }
}

/// <summary>How far the point must move in every objective to cover the target.</summary>
internal readonly struct LargestShortfall : IGauge
{
    public static double Start => double.NegativeInfinity;

    public static double Add(double total, double lower, double upper, double target) =>
        double.MaxNative(total, lower - target);
}
