using System.Collections;

namespace MOoFA;

/// <summary>The trials that await an answer. The solver fills the same list again each time it is asked.</summary>
/// <typeparam name="TSolution">The problem's solution type.</typeparam>
public sealed class TrialList<TSolution> : IReadOnlyList<Trial<TSolution>>
    where TSolution : struct, ISolution<TSolution>
{
    internal TrialList()
    {
    }

    /// <inheritdoc/>
    public int Count => Items.Count;

    internal List<Trial<TSolution>> Items { get; } = [];

    /// <inheritdoc/>
    public Trial<TSolution> this[int index] => Items[index];

    /// <summary>Enumerates the trials without allocating.</summary>
    public List<Trial<TSolution>>.Enumerator GetEnumerator() => Items.GetEnumerator();

    IEnumerator<Trial<TSolution>> IEnumerable<Trial<TSolution>>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
