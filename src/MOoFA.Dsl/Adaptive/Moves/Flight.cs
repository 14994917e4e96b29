using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Moves;

/// <summary>
/// One coordinate, each in turn, takes a Cauchy step. Its quantiles follow the golden ratio, which covers every length
/// of jump far more evenly than chance does. A few flights are up to a thousand times finer.
/// </summary>
internal sealed class Flight(SearchSpace space, RandomSource random, Swarm swarm) : FireflyMove(space, random), IStepLaw
{
    private const double FineShare = 0.15;
    private const double GoldenRatio = 0.6180339887498949;

    private readonly double[] _quantiles = new double[space.Stride];
    private int _coordinate;

    public double Scale => 0.07;

    public void Reset()
    {
        Random.FillUniform(Space.Dimensions, _quantiles);
        _coordinate = 0;
    }

    public override int Make(Span<double> trial)
    {
        int mover = swarm.Brightest(Random.NextBits());
        ReadOnlySpan<double> x = swarm.Position(mover);
        MoveKernels.Copy(x, trial);
        Space.Step(Random, trial, _coordinate, this);
        _coordinate = _coordinate + 1 < Space.Dimensions ? _coordinate + 1 : 0;
        Finish(x, trial);
        return mover;
    }

    public double NextStep()
    {
        if (Random.Chance(FineShare))
        {
            return Scale / (2 << Random.Next(10)) * Draws.Cauchy(Random.NextUnit());
        }

        double quantile = _quantiles[_coordinate] + GoldenRatio;
        _quantiles[_coordinate] = quantile -= Math.Floor(quantile);
        return Scale * Draws.Cauchy(quantile);
    }

    public void Persist(StateChannel state)
    {
        _coordinate = state.Int(_coordinate, 0, Space.Dimensions - 1);
        state.Position(_quantiles);
    }
}
