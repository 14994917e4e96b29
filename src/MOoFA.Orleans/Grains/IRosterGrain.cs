namespace MOoFA.Orleans.Grains;

/// <summary>
/// Lists the silos as the gateway sees them. Unlike <see cref="IManagementGrain"/>, it neither reads the membership
/// table on each call nor lives on one silo that may be the dead one.
/// </summary>
[Alias("moofa.roster.v1")]
internal interface IRosterGrain : IGrainWithIntegerKey
{
    [Alias("Read"), ResponseTimeout("00:00:05")]
    Task<Roster> Read();
}
