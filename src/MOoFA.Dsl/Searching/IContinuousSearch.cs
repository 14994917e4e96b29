namespace MOoFA.Searching;

/// <summary>
/// A search that can serve free workers while its batch is out. Extra trials come back one by one, in any order and at
/// any time. <see cref="SearchContext.Pending"/> lists what is out.
/// </summary>
internal interface IContinuousSearch : ISearch
{
    /// <summary>Writes the position of an extra trial, whose batch is the last of the pending ones.</summary>
    void ProposeExtra(Span<double> position);

    /// <summary>Takes back a scored batch of one extra trial or starting point, and feeds the archive.</summary>
    void AcceptExtra(Batch batch);
}
