using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Adaptive.Moves;

/// <summary>
/// A part of the search that keeps positions of its own, and decides its own share of each batch. Its trials then
/// compete for the swarm like any others.
/// </summary>
internal interface ISpecialist
{
    void Reset();

    /// <summary>Writes positions into the first few of the rows, and returns how many. The swarm is not empty.</summary>
    int Propose(Batch batch, ReadOnlySpan<int> rows);

    /// <summary>
    /// Sees each scored batch before the swarm does, with the rows that it proposed, in order. A position may have been
    /// changed since, to make it valid or new, and a small space may have cut off the last rows.
    /// </summary>
    void Learn(Batch batch, ReadOnlySpan<int> rows);

    /// <summary>Saves or restores it, while that many of its trials are out.</summary>
    void Persist(StateChannel state, int openTrials);
}
