using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Space;

namespace MOoFA.Adaptive.Moves;

/// <summary>Each coordinate comes from x or from a bright firefly.</summary>
internal sealed class Exchange(SearchSpace space, RandomSource random, Swarm swarm) : FireflyMove(space, random)
{
    public override int Make(Span<double> trial)
    {
        int mover = swarm.Brightest(Random.NextBits());
        ReadOnlySpan<double> x = swarm.Position(mover);
        MoveKernels.Exchange(Random, x, swarm.Position(swarm.Bright(Random.NextBits())), trial);
        Space.Reconcile(Random, x, trial, swarm);
        Finish(x, trial);
        return mover;
    }
}
