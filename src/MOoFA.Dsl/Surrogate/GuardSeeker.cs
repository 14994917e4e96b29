using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;

namespace MOoFA.Surrogate;

/// <summary>Finds points that the guards allow, by asking them. It needs no model and spends no evaluation.</summary>
internal sealed class GuardSeeker(SearchContext context)
{
    private const int Draws = 200;
    private const int StepsPerDimension = 400;
    private const int Halvings = 8;

    private readonly SearchSpace _space = context.Space;
    private readonly Moves _moves = new(context.Space, context.Random);
    private readonly double[] _trial = new double[context.Space.Stride];
    private readonly double[] _row = new double[context.Space.Definition.VariableCount + context.Space.Stride];
    private readonly double[] _constraints = new double[context.Space.Definition.ConstraintCount];

    /// <summary>Leaves a position that is allowed. Replaces another by a random one, or leads it downhill.</summary>
    public void Admit(Span<double> position)
    {
        _moves.Release();
        double least = ExcessAt(position);
        for (int step = 0; least > 0 && step < Draws + (StepsPerDimension * _space.Dimensions); step++)
        {
            if (step < Draws || double.IsInfinity(least))
            {
                _space.Draw(context.Random, _trial);
            }
            else
            {
                position.CopyTo(_trial);
                _moves.Wander(_trial, 0.5, octaves: 20);
            }

            if (ExcessAt(_trial) is double excess && excess <= least)
            {
                least = excess;
                _trial.CopyTo(position);
            }
        }
    }

    /// <summary>Takes a position that the guards refuse back toward an allowed one, as little as it can.</summary>
    public void Retreat(Span<double> position, ReadOnlySpan<double> allowed)
    {
        if (ExcessAt(position) == 0)
        {
            return;
        }

        double share = 0, step = 0.5;
        for (int halving = 0; halving <= Halvings; halving++, step /= 2)
        {
            double tried = halving < Halvings ? share + step : share;
            for (int d = 0; d < _trial.Length; d++)
            {
                _trial[d] = Math.Clamp(allowed[d] + (tried * (position[d] - allowed[d])), 0, 1);
            }

            share = ExcessAt(_trial) == 0 ? tried : share;
        }

        _trial.CopyTo(position);
    }

    // A guard that throws lets the point through, and the run reports it.
    private double ExcessAt(Span<double> position)
    {
        if (!_space.Definition.HasGuards)
        {
            return 0;
        }

        _space.Decode(position, _row);
        return context.Guards.Problem is null || context.Guards.Compute(_row, _constraints) is not null
            ? 0
            : context.Guards.Excess(_constraints);
    }
}
