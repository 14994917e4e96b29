namespace MOoFA.Orleans.Grains;

[GenerateSerializer, Immutable, Alias("moofa.greeting.v1")]
internal sealed record Greeting(
    [property: Id(0)] Readiness Readiness, [property: Id(1)] int Slots = 0, [property: Id(2)] string? Refusal = null);

internal enum Readiness
{
    Refused = 0,
    NeedsProblem = 1,
    Ready = 2,
}
