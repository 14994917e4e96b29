namespace MOoFA.Analysis;

public sealed partial record FrontTable
{
    /// <summary>The run's explanation and limits, if known. Few callers need them, so they are lazy.</summary>
    internal Lazy<RunStory>? Story { get; init; }
}
