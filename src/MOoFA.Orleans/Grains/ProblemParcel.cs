namespace MOoFA.Orleans.Grains;

/// <summary>What a silo needs to find a caller's problem and compare it with its own. The context follows.</summary>
[GenerateSerializer, Immutable, Alias("moofa.problem.v2")]
internal sealed record ProblemParcel(
    [property: Id(0)] string TypeName,
    [property: Id(1)] string Name,
    [property: Id(2)] Dictionary<string, string> Shape,
    [property: Id(3)] Dictionary<string, Guid> Builds,
    [property: Id(4)] int? ContextLength);
