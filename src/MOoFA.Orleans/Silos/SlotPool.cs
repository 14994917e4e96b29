using System.Collections.Concurrent;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Silos;

/// <summary>
/// The threads on which a silo evaluates. They are its own because Orleans runs grains and health probes on the
/// thread pool, which a few blocking simulations would starve.
/// </summary>
internal sealed class SlotPool : IDisposable
{
    private readonly BlockingCollection<Action> _waiting = [];

    public SlotPool(int slots)
    {
        Slots = slots;
        for (int i = 0; i < Slots; i++)
        {
            var thread = new Thread(Work) { Name = "MOoFA evaluation", IsBackground = true };
            thread.UnsafeStart();
        }
    }

    public int Slots { get; }

    public Task<Outcome> Run(LoadedProblem problem, double[] variables, CancellationToken cancellationToken)
    {
        var outcome = new TaskCompletionSource<Outcome>(TaskCreationOptions.RunContinuationsAsynchronously);
        _waiting.Add(() => outcome.SetResult(problem.Evaluate(variables, cancellationToken)), CancellationToken.None);
        return outcome.Task;
    }

    // The threads are not joined: a simulation that ignores cancellation must not hold up the silo's exit.
    public void Dispose() => _waiting.CompleteAdding();

    private void Work()
    {
        foreach (Action evaluation in _waiting.GetConsumingEnumerable())
        {
            evaluation();
        }
    }
}
