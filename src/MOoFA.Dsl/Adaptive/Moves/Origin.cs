using MOoFA.Adaptive.Survival;
using MOoFA.State;

namespace MOoFA.Adaptive.Moves;

/// <summary>
/// The move behind an extra trial, and a copy of its firefly, which is often gone when the trial returns.
/// </summary>
internal sealed class Origin(int stride, int objectives)
{
    private readonly double[] _key = new double[objectives];
    private double _violation;

    /// <summary><see cref="Move.Founder"/> if the trial started from no firefly.</summary>
    public Move Move { get; set; } = Move.Founder;

    public double[] Position { get; } = new double[stride];

    public void Copy(Swarm swarm, int firefly)
    {
        swarm.Position(firefly).CopyTo(Position);
        _violation = swarm.Members.Violations[firefly];
        for (int k = 0; k < _key.Length; k++)
        {
            _key[k] = swarm.Members.Keys[k, firefly];
        }
    }

    /// <inheritdoc cref="Swarm.IsBeaten"/>
    public bool IsBeaten(ReadOnlySpan<double> key, double violation)
    {
        bool noWorse = violation == _violation;
        for (int k = 0; k < key.Length; k++)
        {
            noWorse &= key[k] <= _key[k];
        }

        return noWorse || violation < _violation;
    }

    public void Persist(StateChannel state)
    {
        Move = (Move)state.Int((int)Move, 0, (int)Move.Founder);
        if (Move != Move.Founder)
        {
            state.Position(Position);
            state.Finite(_key);
            _violation = state.Real(_violation, 0, double.MaxValue);
        }
    }
}
