using MOoFA.Adaptive.Moves;
using MOoFA.Searching;

namespace MOoFA.Adaptive;

internal sealed partial class AdaptiveSearch
{
    /// <summary>Makes one of the moves that need not hear how their trial did, as often as it has been working.</summary>
    public void ProposeExtra(Span<double> position)
    {
        if (_swarm.Count < _pace.SwarmSize() / 2 || _swarm.Count < 2)
        {
            _space.Draw(_random, position);
            return;
        }

        Span<int> counts = stackalloc int[MoveMix.Count];
        _mix.Allot(_random, 1, [], counts);
        _moves[Math.Max(0, counts.IndexOf(1))].Make(position);
    }

    public void AcceptExtra(Batch batch)
    {
        // Survival reorders the fireflies that the open batch started from, but each keeps its slot.
        Span<int> movers = _notes.Movers, slots = _swarm.Members.Sources;
        foreach (ref int mover in movers)
        {
            mover = mover >= 0 ? slots[mover] : mover;
        }

        _swarm.Admit(batch, _pace.SwarmSize());
        foreach (ref int mover in movers)
        {
            mover = mover >= 0 ? Math.Max(0, _swarm.Members.Sources.AsSpan(0, _swarm.Count).IndexOf(mover)) : mover;
        }

        foreach ((int row, int firefly) in _swarm.Newcomers)
        {
            _surveyor?.Inherit(batch, row, firefly);
        }

        batch.OfferTo(_archive);
    }
}
