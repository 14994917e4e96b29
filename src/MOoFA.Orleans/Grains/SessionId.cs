namespace MOoFA.Orleans.Grains;

/// <summary>Names one caller's problem and context on one silo.</summary>
[GenerateSerializer, Immutable, Alias("moofa.session.v1")]
internal sealed record SessionId(
    [property: Id(0)] SiloAddress Silo, [property: Id(1)] Guid Caller, [property: Id(2)] string Digest);
