namespace MOoFA.Cli;

/// <summary>Reports at once, where <see cref="Progress{T}"/> would report later and out of order.</summary>
internal sealed class DirectProgress<T>(Action<T> report) : IProgress<T>
{
    public void Report(T value) => report(value);
}
