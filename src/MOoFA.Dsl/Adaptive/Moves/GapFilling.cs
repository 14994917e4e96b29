using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Space;

namespace MOoFA.Adaptive.Moves;

/// <summary>Along the line to a near neighbour y: x + (1.5U - 0.5)(y - x).</summary>
internal sealed class GapFilling(SearchSpace space, RandomSource random, Swarm swarm) : FireflyMove(space, random)
{
    public override int Make(Span<double> trial)
    {
        int mover = swarm.Bright(Random.NextBits());
        ReadOnlySpan<double> x = swarm.Position(mover), y = swarm.Position(swarm.NearNeighbour(Random, mover));
        MoveKernels.AddDifference(x, (1.5 * Random.NextUnit()) - 0.5, y, x, trial);
        Space.Reconcile(Random, x, trial, swarm);
        Finish(x, trial);
        return mover;
    }
}
