using MOoFA.Archive;
using MOoFA.Kernels;
using MOoFA.Space;

namespace MOoFA.Searching;

/// <summary>All that a search shares with whoever runs it.</summary>
internal sealed record SearchContext(SearchSpace Space, RandomSource Random, ParetoArchive Archive, Budget Budget)
{
    public SeenPoints Seen { get; } = new(Space, Budget.MaxEvaluations);
}
