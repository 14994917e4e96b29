using System.Runtime.CompilerServices;
using MOoFA.Checkpoints;
using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Adaptive;

/// <summary>The ways in which a firefly at x makes a trial. U is a uniform draw.</summary>
internal sealed class Moves(Run run, Swarm swarm)
{
    private const double FlightScale = 0.07;
    private const double FineFlightShare = 0.15;
    private const double GoldenRatio = 0.6180339887498949;
    private const int RememberedSteps = 16;
    private const int EchoedSteps = 4;

    private readonly RandomSource _random = run.Random;
    private readonly int _dimensions = run.Space.Dimensions;
    private readonly double[] _flightQuantiles = new double[run.Space.Stride];
    private readonly double[] _steps = new double[RememberedSteps * run.Space.Stride];
    private int _nextFlight;
    private int _nextStep;

    public void Reset()
    {
        _random.FillUniform(_dimensions, _flightQuantiles);
        Array.Clear(_steps);
        _nextFlight = _nextStep = 0;
    }

    /// <summary>Writes a trial that differs from the mover's position and lies in the cube.</summary>
    [MethodImpl(Lanes.Inline)]
    public void Make(Move move, int mover, Span<double> trial)
    {
        ReadOnlySpan<double> x = swarm.Position(mover);
        switch (move)
        {
            case Move.Attraction:
                Attract(mover, x, trial);
                break;
            case Move.Flight:
                Fly(x, trial);
                break;
            case Move.Exchange:
                MoveKernels.Exchange(_random, x, swarm.Position(swarm.Bright(_random.NextBits())), trial);
                break;
            case Move.Gap:
                FillGap(mover, x, trial);
                break;
            default:
                Echo(x, trial);
                break;
        }

        if (run.Space.Choices.Length > 0 && move is not (Move.Flight or Move.Exchange))
        {
            ChooseWithoutOrder(x, trial);
        }

        if (!MoveKernels.ReturnToCube(_random, x, trial))
        {
            run.Space.Redraw(_random, trial, _random.Next(_dimensions));
        }
    }

    /// <summary>Keeps a step that beat the firefly which made it, for others to echo.</summary>
    public void Remember(ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        Span<double> step = _steps.AsSpan(_nextStep * to.Length, to.Length);
        MoveKernels.AddDifference(to, -1, from, swarm.Origin, step);
        _nextStep = (_nextStep + 1) % RememberedSteps;
    }

    public void Save(StateWriter writer)
    {
        writer.Write<int>([_nextFlight, _nextStep]);
        writer.Write<double>(_flightQuantiles);
        writer.Write<double>(_steps);
    }

    public void Restore(StateReader reader)
    {
        (_nextFlight, _nextStep) = (reader.ReadInt(0, _dimensions - 1), reader.ReadInt(0, RememberedSteps - 1));
        reader.ReadPosition(_flightQuantiles);
        reader.ReadWithin(_steps, -1, 1);
    }

    /// <summary>
    /// Toward a brighter partner j, and along the difference of two more: x + 0.5U(j - x) + (0.2 + 0.7U)(a - b).
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void Attract(int mover, ReadOnlySpan<double> x, Span<double> trial)
    {
        (int first, int second, int a, int b) = swarm.Partners(_random, mover);
        MoveKernels.AddDifference(x, 0.5 * _random.NextUnit(), swarm.Position(swarm.Brighter(first, second)), x, trial);
        MoveKernels.AddDifference(trial, 0.2 + (0.7 * _random.NextUnit()), swarm.Position(a), swarm.Position(b), trial);
    }

    /// <summary>
    /// One coordinate, each in turn, takes a Cauchy step. Its quantiles follow the golden ratio, which covers every
    /// length of jump far more evenly than chance does. A few flights are up to a thousand times finer.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void Fly(ReadOnlySpan<double> x, Span<double> trial)
    {
        MoveKernels.Copy(x, trial);
        int d = _nextFlight;
        _nextFlight = d + 1 < _dimensions ? d + 1 : 0;
        ref readonly Space.Axis axis = ref run.Space.Axes[d];
        if (axis.IsChoice || axis.Levels * FlightScale is > 0 and < 1)
        {
            run.Space.Redraw(_random, trial, d);
        }
        else if (_random.Chance(FineFlightShare))
        {
            trial[d] += FlightScale / (2 << _random.Next(10)) * Draws.Cauchy(_random.NextUnit());
        }
        else
        {
            double quantile = _flightQuantiles[d] + GoldenRatio;
            _flightQuantiles[d] = quantile -= Math.Floor(quantile);
            trial[d] += FlightScale * Draws.Cauchy(quantile);
        }
    }

    /// <summary>Along the line to a near neighbour y: x + (1.5U - 0.5)(y - x).</summary>
    [MethodImpl(Lanes.Hot)]
    private void FillGap(int mover, ReadOnlySpan<double> x, Span<double> trial)
    {
        ReadOnlySpan<double> y = swarm.Position(swarm.NearNeighbour(_random, mover));
        MoveKernels.AddDifference(x, (1.5 * _random.NextUnit()) - 0.5, y, x, trial);
    }

    /// <summary>
    /// Repeats several steps that lately worked for others, each times 2U, so that their gains add up.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void Echo(ReadOnlySpan<double> x, Span<double> trial)
    {
        Span<double> weights = stackalloc double[EchoedSteps];
        Span<int> steps = stackalloc int[EchoedSteps];
        for (int i = 0; i < EchoedSteps; i++)
        {
            (weights[i], steps[i]) = (2 * _random.NextUnit(), _random.Next(RememberedSteps));
        }

        LinearKernels.Blend(1, x, weights, steps, _steps, trial);
    }

    /// <summary>
    /// Nothing lies between two choices, so one that arithmetic has changed is kept or taken from another firefly.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void ChooseWithoutOrder(ReadOnlySpan<double> x, Span<double> trial)
    {
        foreach (int d in run.Space.Choices)
        {
            if (trial[d] != x[d])
            {
                trial[d] = _random.Chance(0.5) ? x[d] : swarm.Position(_random.Next(swarm.Count))[d];
            }
        }
    }
}
