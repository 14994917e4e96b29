using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// One coordinate, each in turn, goes anywhere in its range. The places follow the golden ratio, so that a narrow well
/// far away is soon hit.
/// </summary>
internal sealed class Leap(SearchSpace space, RandomSource random, Swarm swarm) : FireflyMove(space, random)
{
    private const double GoldenRatio = 0.6180339887498949;

    private readonly double[] _places = new double[space.Stride];
    private int _coordinate;

    public void Reset()
    {
        Random.FillUniform(Space.Dimensions, _places);
        _coordinate = 0;
    }

    public override int Make(Span<double> trial)
    {
        int mover = swarm.Brightest(Random.NextBits()), d = _coordinate;
        MoveKernels.Copy(swarm.Position(mover), trial);
        if (Space.Textures[d] >= Texture.Fine)
        {
            trial[d] = _places[d] = (_places[d] + GoldenRatio) % 1;
        }
        else
        {
            Space.Redraw(Random, trial, d);
        }

        _coordinate = (d + 1) % Space.Dimensions;
        return mover;
    }

    public void Persist(StateChannel state)
    {
        _coordinate = state.Int(_coordinate, 0, Space.Dimensions - 1);
        state.Position(_places);
    }
}
