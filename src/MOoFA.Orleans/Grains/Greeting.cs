namespace MOoFA.Orleans.Grains;

/// <param name="Readiness">What the silo needs next, if anything.</param>
/// <param name="Slots">How many evaluations it runs at once.</param>
/// <param name="Refusal">Why it will not evaluate.</param>
/// <param name="ContextReceived">How many bytes of the context it has.</param>
/// <param name="HeldSlots">How many slots are taken by evaluations that were cancelled but have not ended.</param>
[GenerateSerializer, Immutable, Alias("moofa.greeting.v2")]
internal sealed record Greeting(
    [property: Id(0)] Readiness Readiness,
    [property: Id(1)] int Slots = 0,
    [property: Id(2)] string? Refusal = null,
    [property: Id(3)] int ContextReceived = 0,
    [property: Id(4)] int HeldSlots = 0);

internal enum Readiness
{
    Refused = 0,
    NeedsProblem = 1,
    Ready = 2,
    NeedsContext = 3,
    Loading = 4,
}
