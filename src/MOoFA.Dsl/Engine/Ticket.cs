using MOoFA.Searching;

namespace MOoFA.Engine;

/// <summary>One trial: a row of an open batch.</summary>
internal readonly record struct Ticket(Batch Batch, int Row)
{
    public long Id => Batch.FirstId + Row;

    public TrialState State => Batch.States[Row];

    public Span<double> Variables => Batch.Variables(Row);

    public Span<double> Outputs => Batch.Outputs(Row);
}
