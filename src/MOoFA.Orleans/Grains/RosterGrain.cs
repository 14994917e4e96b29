using Orleans.Concurrency;
using Orleans.Metadata;

namespace MOoFA.Orleans.Grains;

[GrainType("moofa.roster"), StatelessWorker(1)]
internal sealed class RosterGrain(IClusterMembershipService membership, IClusterManifestProvider manifests)
    : Grain, IRosterGrain
{
    private static readonly GrainType Evaluation = GrainType.Create(EvaluationGrain.TypeName);

    public Task<Roster> Read()
    {
        ClusterMembershipSnapshot snapshot = membership.CurrentSnapshot;
        IEnumerable<SiloAddress> silos = snapshot.Members.Values
            .Where(member => member.Status == SiloStatus.Active && MayEvaluate(member.SiloAddress))
            .Select(member => member.SiloAddress);
        return Task.FromResult(new Roster(snapshot.Version.Value, [.. silos]));
    }

    // A cluster may hold silos that do other work and lack this package. A new silo's manifest arrives a little late.
    private bool MayEvaluate(SiloAddress silo) =>
        !manifests.Current.Silos.TryGetValue(silo, out GrainManifest? manifest) || manifest.Grains.ContainsKey(Evaluation);
}
