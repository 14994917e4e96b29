namespace MOoFA.Orleans;

/// <summary>How a <see cref="ClusterEvaluator"/> treats faults. None of these limits how long an evaluation takes.</summary>
public sealed record ClusterEvaluatorOptions
{
    /// <summary>How many times one point may be lost with its silo before the run stops. 3 by default.</summary>
    public int MaxAttempts
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(MaxAttempts));
            field = value;
        }
    } = 3;

    /// <summary>
    /// How long a silo may be silent before its points go elsewhere, unless Orleans declares it dead first.
    /// 30 seconds by default, and at least 2.
    /// </summary>
    public TimeSpan SiloTimeout
    {
        get;
        init => field = LongEnough(value, nameof(SiloTimeout));
    } = TimeSpan.FromSeconds(30);

    /// <summary>
    /// How long to wait while no silo with the problem answers, before the run stops.
    /// 1 minute by default, and at least 2 seconds.
    /// </summary>
    public TimeSpan ClusterTimeout
    {
        get;
        init => field = LongEnough(value, nameof(ClusterTimeout));
    } = TimeSpan.FromMinutes(1);

    /// <summary>
    /// Whether to refuse a silo that has another build of the problem's assembly or of your libraries, as well as one
    /// on which the problem's shape differs. True by default. Turn it off to use Release silos from a Debug build.
    /// </summary>
    public bool CompareCode { get; init; } = true;

    /// <summary>
    /// Whether to evaluate each silo's first points in the caller too, and refuse a silo whose values differ. Unset,
    /// only a synchronous problem's points that took under 100 ms are repeated, and none if <see cref="CompareCode"/>
    /// is off and there is no context. True spends at least one evaluation in the caller for each silo.
    /// </summary>
    public bool? CompareValues { get; init; }

    private static TimeSpan LongEnough(TimeSpan value, string name)
    {
        if (value == Timeout.InfiniteTimeSpan)
        {
            return TimeSpan.MaxValue;
        }

        // Anything shorter would expire between two heartbeats of a healthy silo.
        ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.FromSeconds(2), name);
        return value;
    }
}
