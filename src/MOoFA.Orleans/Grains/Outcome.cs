namespace MOoFA.Orleans.Grains;

[GenerateSerializer, Immutable, Alias("moofa.outcome.v2")]
internal sealed record Outcome(
    [property: Id(0)] OutcomeKind Kind,
    [property: Id(1)] double[]? Objectives = null,
    [property: Id(2)] double[]? Constraints = null,
    [property: Id(3)] ThrownError? Error = null,
    [property: Id(4)] TimeSpan Duration = default,
    [property: Id(5)] int HeldSlots = 0)
{
    public static readonly Outcome Running = new(OutcomeKind.Running);
    public static readonly Outcome Dropped = new(OutcomeKind.Dropped);
}

internal enum OutcomeKind
{
    /// <summary>The silo will not answer for this point.</summary>
    Dropped = 0,

    /// <summary>Ask again.</summary>
    Running = 1,
    Values = 2,
    Threw = 3,
    TimedOut = 4,
}
