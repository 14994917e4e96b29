using MOoFA.Archive;
using MOoFA.Kernels;
using MOoFA.Space;

namespace MOoFA.Searching;

/// <summary>All that a search shares with whoever runs it.</summary>
internal sealed record SearchContext(SearchSpace Space, RandomSource Random, ParetoArchive Archive, Budget Budget)
{
    // Points that guards refuse are seen too, and no budget limits them.
    public SeenPoints Seen { get; } = new(Space, Space.Definition.HasGuards ? null : Budget.MostPoints);

    public Guards Guards { get; } = new(Space);

    public PendingPoints Pending { get; } = new();
}
