using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Engine;

/// <summary>
/// Answers the trials that break a guard, at no cost, so that the search learns from them and no evaluator sees them.
/// </summary>
internal sealed class GuardScreen(SearchContext context)
{
    private const int MostRefusalsInVain = 50_000;
    private const int LargestSweptSpace = 1 << 22;
    private const int MostRedraws = 100;
    private const double NoticeablyCloser = 0.99;

    // Refused points push the evaluated ones out of the run's own memory of recent points.
    private HashWindow? _admitted;
    private long _refusalsInVain;
    private double _leastExcess;

    /// <summary>The trials whose guards threw. They still wait, and whoever drives the run empties the list.</summary>
    public List<(Ticket Ticket, Exception Exception)> Thrown { get; } = [];

    /// <summary>Whether points keep being refused without coming closer. A small space is used up instead.</summary>
    public bool IsHopeless => _refusalsInVain > (IsSwept ? context.Space.Size : MostRefusalsInVain);

    private bool IsSwept => context.Space.Size <= LargestSweptSpace;

    private HashWindow Admitted => _admitted ??= new HashWindow(context.Budget.MostPoints ?? long.MaxValue);

    public void Reset()
    {
        (_refusalsInVain, _leastExcess) = (0, double.PositiveInfinity);
        _admitted?.Clear();
        Thrown.Clear();
    }

    /// <summary>
    /// Draws a founder again until it passes, so that the first swarm is spread over what is allowed.
    /// </summary>
    public void Redraw(Batch batch, int row)
    {
        for (int attempt = 0; attempt < MostRedraws; attempt++)
        {
            context.Space.Decode(batch.Position(row), batch.Table.PaddedRow(row));
            if (context.Guards.Allow(batch.Variables(row)))
            {
                return;
            }

            context.Space.Draw(context.Random, batch.Position(row));
        }
    }

    /// <summary>Returns false if the point has passed before.</summary>
    public bool Remember(ReadOnlySpan<double> variables) => IsSwept || Admitted.Add(HashKernels.Hash(variables));

    public void Screen(Batch batch, Feasibility feasibility)
    {
        for (int row = 0; row < batch.Count; row++)
        {
            Span<double> constraints = batch.Outputs(row)[context.Space.Definition.ObjectiveCount..];
            if (context.Guards.Compute(batch.Variables(row), constraints) is Exception exception)
            {
                Thrown.Add((new Ticket(batch, row), exception));
                continue;
            }

            double excess = context.Guards.Excess(constraints);
            if (excess == 0 && Remember(batch.Variables(row)))
            {
                (_refusalsInVain, _leastExcess) = (0, double.PositiveInfinity);
                batch.ClearOutputs(row);
                continue;
            }

            batch.States[row] = feasibility.CanJudge(batch.Outputs(row)) ? TrialState.Evaluated : TrialState.Failed;
            batch.Waiting--;
            bool isCloser = excess > 0 && excess < NoticeablyCloser * _leastExcess;
            (_refusalsInVain, _leastExcess) = isCloser ? (0, excess) : (_refusalsInVain + 1, _leastExcess);
        }
    }

    public void Persist(StateChannel state)
    {
        if (state.Flag(context.Space.Definition.HasGuards))
        {
            _refusalsInVain = state.Counter(_refusalsInVain);
            _leastExcess = state.Real(_leastExcess, 0, double.PositiveInfinity);
            Admitted.Persist(state);
        }
    }
}
