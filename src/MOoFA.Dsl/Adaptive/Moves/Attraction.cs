using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Space;

namespace MOoFA.Adaptive.Moves;

/// <summary>
/// Toward a brighter partner j, and along the difference of two more: x + 0.5U(j - x) + (0.2 + 0.7U)(a - b).
/// </summary>
internal sealed class Attraction(SearchSpace space, RandomSource random, Swarm swarm) : FireflyMove(space, random)
{
    public override int Make(Span<double> trial)
    {
        int mover = swarm.Bright(Random.NextBits());
        ReadOnlySpan<double> x = swarm.Position(mover);
        (int first, int second, int a, int b) = swarm.Partners(Random, mover);
        MoveKernels.AddDifference(x, 0.5 * Random.NextUnit(), swarm.Position(swarm.Brighter(first, second)), x, trial);
        MoveKernels.AddDifference(trial, 0.2 + (0.7 * Random.NextUnit()), swarm.Position(a), swarm.Position(b), trial);
        Space.Reconcile(Random, x, trial, swarm);
        Finish(x, trial);
        return mover;
    }
}
