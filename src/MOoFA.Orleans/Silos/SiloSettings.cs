namespace MOoFA.Orleans.Silos;

internal sealed class SiloSettings
{
    public int Slots { get; set; } = Environment.ProcessorCount;

    /// <summary>How long a silo keeps a context, and goes on evaluating, for a caller that has stopped calling.</summary>
    public TimeSpan Lease { get; set; } = TimeSpan.FromMinutes(2);
}
