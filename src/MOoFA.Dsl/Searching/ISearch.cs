using MOoFA.State;

namespace MOoFA.Searching;

/// <summary>
/// An algorithm: it proposes positions and takes their results back. It knows nothing of who evaluates them.
/// </summary>
internal interface ISearch
{
    int LargestBatch { get; }

    /// <summary>Whether no firefly can move any more.</summary>
    bool IsStuck { get; }

    int Fireflies { get; }

    void Reset();

    /// <summary>Writes from 1 to <paramref name="limit"/> positions into the batch, and returns how many.</summary>
    int Propose(Batch batch, int limit);

    /// <summary>
    /// Takes back a scored batch, feeds the archive, and returns whether that completed an iteration.
    /// </summary>
    bool Accept(Batch batch);

    /// <summary>Writes a firefly's key and returns true, if it is feasible and among the best.</summary>
    bool TryGetBrightKey(int firefly, Span<double> key);

    /// <summary>A feasible firefly's row, if the archive has not been offered it yet; otherwise empty.</summary>
    ReadOnlySpan<double> UnarchivedRow(int firefly);

    /// <summary>Saves or restores the search, with what it must remember of the batch that is out.</summary>
    void Persist(StateChannel state, Batch open);
}
