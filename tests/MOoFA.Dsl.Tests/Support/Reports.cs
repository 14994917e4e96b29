namespace MOoFA.Tests.Support;

/// <summary>Collects reports on the solver's own thread, which <see cref="Progress{T}"/> would not.</summary>
internal sealed class Reports(Action<SolverProgress>? onReport = null) : IProgress<SolverProgress>
{
    public List<SolverProgress> All { get; } = [];

    public void Report(SolverProgress value)
    {
        All.Add(value);
        onReport?.Invoke(value);
    }
}
