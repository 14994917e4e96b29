namespace MOoFA.Orleans.Tests.Support;

/// <summary>Two silos with the declared problems, for tests that break nothing.</summary>
public sealed class SharedCluster : IAsyncLifetime, IAsyncDisposable
{
    private readonly TestCluster _cluster = new();

    public IClusterClient Client { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        foreach (int slots in new[] { 2, 3 })
        {
            await _cluster.AddSiloAsync(silo => silo
                .AddProblem<Gear.Problem>()
                .AddProblem<Fit.Problem>()
                .AddProblem<Rota.Problem>()
                .AddProblem<Patchy.Problem>()
                .AddProblem<Brittle.Problem>()
                .AddProblem<Forgetful>()
                .AddProblem(new Hooked())
                .AddProblem(new Hooked(upper: 4, name: "wide"))
                .UseEvaluationSlots(slots));
        }

        Client = await _cluster.ConnectAsync();
    }

    public async Task DisposeAsync() => await _cluster.DisposeAsync();

    ValueTask IAsyncDisposable.DisposeAsync() => _cluster.DisposeAsync();
}
