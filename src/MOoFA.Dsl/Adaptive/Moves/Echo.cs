using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive.Moves;

/// <summary>Repeats several steps that lately worked for others, each times 2U, so that their gains add up.</summary>
internal sealed class Echo(SearchSpace space, RandomSource random, Swarm swarm) : FireflyMove(space, random)
{
    private const int RememberedSteps = 16;
    private const int EchoedSteps = 4;

    private readonly double[] _steps = new double[RememberedSteps * space.Stride];
    private readonly double[] _zeros = new double[space.Stride];
    private readonly double[] _weights = new double[EchoedSteps];
    private readonly int[] _echoed = new int[EchoedSteps];
    private int _next;

    public void Reset()
    {
        Array.Clear(_steps);
        _next = 0;
    }

    public override int Make(Span<double> trial)
    {
        int mover = swarm.Brightest(Random.NextBits());
        for (int i = 0; i < EchoedSteps; i++)
        {
            (_weights[i], _echoed[i]) = (2 * Random.NextUnit(), Random.Next(RememberedSteps));
        }

        ReadOnlySpan<double> x = swarm.Position(mover);
        LinearKernels.Blend(1, x, _weights, _echoed, _steps, trial);
        Space.Reconcile(Random, x, trial, swarm);
        Finish(x, trial);
        return mover;
    }

    /// <summary>Keeps a step that beat the firefly which made it.</summary>
    public void Remember(ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        MoveKernels.AddDifference(to, -1, from, _zeros, _steps.AsSpan(_next * to.Length, to.Length));
        _next = (_next + 1) % RememberedSteps;
    }

    public void Persist(StateChannel state)
    {
        _next = state.Int(_next, 0, RememberedSteps - 1);
        state.Within<double>(_steps, -1, 1);
    }
}
