namespace MOoFA.Orleans.Grains;

[GenerateSerializer, Immutable, Alias("moofa.roster-reply.v1")]
internal sealed record Roster([property: Id(0)] long Version, [property: Id(1)] SiloAddress[] Silos);
