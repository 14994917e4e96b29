using MOoFA.Adaptive.Scouts;
using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Moves;

/// <summary>
/// One coordinate, each in turn, takes a Cauchy step. Its quantiles follow the golden ratio, which covers every length
/// of jump far more evenly than chance does. A few flights are up to a thousand times finer, and in a loose coordinate
/// most take their length from the <see cref="Gauge"/>.
/// </summary>
internal sealed class Flight(SearchSpace space, RandomSource random, Swarm swarm, Gauge gauge)
    : FireflyMove(space, random), IStepLaw
{
    private const double FineShare = 0.15;
    private const double ReachShare = 0.5;
    private const double LeapShare = 0.43;
    private const double StepsPerLeap = 5;
    private const double GoldenRatio = 0.6180339887498949;

    private readonly double[] _quantiles = new double[space.Stride];
    private int _coordinate;

    public double Scale => Gauge.UsualReach;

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
        if (gauge.AnyIsLoose && gauge.ReachOf(_coordinate) is double reach and < Gauge.UsualReach)
        {
            double draw = Random.NextUnit();
            double scale = draw < ReachShare ? reach
                : draw < ReachShare + LeapShare ? gauge.LeapOf(_coordinate) / StepsPerLeap
                : Octaves.Between(Random, reach, Scale);
            return scale * Draws.Cauchy(Random.NextUnit());
        }

        if (Random.Chance(FineShare))
        {
            return Scale / (2 << Random.Next(10)) * Draws.Cauchy(Random.NextUnit());
        }

        double quantile = _quantiles[_coordinate] + GoldenRatio;
        _quantiles[_coordinate] = quantile -= Math.Floor(quantile);
        return Scale * Draws.Cauchy(quantile);
    }

    /// <summary>Shows the gauge a batch's flights: only the first, while no coordinate is loose.</summary>
    public void Learn(Batch batch, TrialNotes notes)
    {
        for (int row = 0; row < batch.Count; row++)
        {
            if (notes.Moves[row] == Move.Flight)
            {
                gauge.Learn(notes.Movers[row], batch.Position(row), batch.Key(row), batch.Violations[row]);
                if (!gauge.AnyIsLoose)
                {
                    return;
                }
            }
        }
    }

    public void Persist(StateChannel state)
    {
        _coordinate = state.Int(_coordinate, 0, Space.Dimensions - 1);
        state.Position(_quantiles);
    }
}
