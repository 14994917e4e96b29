namespace MOoFA.Archive;

/// <summary>Answers dominance questions about the archive's merged entries without scanning them.</summary>
internal interface IFrontIndex
{
    /// <summary>Makes room for that many entries. The index must be rebuilt afterwards.</summary>
    void Reserve(int capacity);

    /// <summary>Whether a merged entry dominates the key, or, unless <paramref name="strictly"/>, equals it.</summary>
    bool Covers(Entries entries, ReadOnlySpan<double> key, bool strictly);

    /// <summary>
    /// Merges the waiting entries, none of which a merged one covers, and drops all that are dominated or repeated.
    /// </summary>
    void Merge(Entries entries);

    /// <summary>Indexes the merged entries again after some were removed.</summary>
    void Rebuild(Entries entries);
}
