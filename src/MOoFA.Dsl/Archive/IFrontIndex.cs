namespace MOoFA.Archive;

/// <summary>Answers dominance questions about the archive's merged entries without scanning them.</summary>
internal interface IFrontIndex
{
    /// <summary>How many waiting entries make a merge worth its cost.</summary>
    int FewestToMerge { get; }

    /// <summary>Makes room for that many entries. The index must be rebuilt afterwards.</summary>
    void Reserve(int capacity);

    /// <summary>Hands its largest buffers back to the pool.</summary>
    void Recycle();

    /// <summary>Whether a merged entry dominates the key.</summary>
    bool Dominates(Entries entries, ReadOnlySpan<double> key);

    /// <summary>Whether it is quick to see that a merged entry dominates or equals the key.</summary>
    bool Rejects(Entries entries, ReadOnlySpan<double> key);

    /// <summary>
    /// Merges the waiting entries, none of them rejected, and drops all that are dominated or repeated.
    /// </summary>
    void Merge(Entries entries);

    /// <summary>Indexes the merged entries again after some were removed.</summary>
    void Rebuild(Entries entries);
}
