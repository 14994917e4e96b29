using MOoFA.Kernels;
using MOoFA.Space;

namespace MOoFA.Adaptive.Moves;

/// <summary>One way in which a firefly at x makes a trial. U is a uniform draw.</summary>
internal abstract class FireflyMove(SearchSpace space, RandomSource random)
{
    protected SearchSpace Space { get; } = space;

    protected RandomSource Random { get; } = random;

    /// <summary>Writes a trial that lies in the cube and differs from its firefly, and returns that firefly.</summary>
    public abstract int Make(Span<double> trial);

    protected void Finish(ReadOnlySpan<double> x, Span<double> trial)
    {
        if (!MoveKernels.ReturnToCube(Random, x, trial))
        {
            Space.Redraw(Random, trial, Random.Next(Space.Dimensions));
        }
    }
}
