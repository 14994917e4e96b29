namespace MOoFA.Orleans;

/// <summary>What a problem's code may ask while a silo is running it.</summary>
public static class SiloEvaluation
{
    private static readonly AsyncLocal<CancellationToken> Current = new();

    /// <summary>
    /// Signalled when nobody wants this evaluation any more: it timed out, the run stopped, the caller died or the silo
    /// is leaving. Whatever the code then returns or throws is discarded. In a local run it is never signalled.
    /// </summary>
    public static CancellationToken CancellationToken
    {
        get => Current.Value;
        internal set => Current.Value = value;
    }
}
