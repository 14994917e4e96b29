using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Scouts;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// Takes over an end of the front where slopes mislead: a constraint is a condition, is cut off at its limit, or is the
/// worst of several. Its <see cref="Cloud"/> needs only to know which trials hold, and learns the shape of the gully.
/// </summary>
internal sealed class Climber : ISpecialist
{
    private const int MostDimensions = 16;
    private const double Share = 0.6;
    private const double FirstWidth = 0.01;
    private const double SettledSpread = 1e-6;
    private const int GenerationsPerVariable = 40;

    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly Budget _budget;
    private readonly Cloud _cloud;
    private readonly double[] _weights;
    private readonly double[] _widths;
    private readonly double[] _scores;
    private readonly long[] _dueAt;
    private int _generationsLeft;
    private int _end;

    private Climber(SearchContext context)
    {
        (_space, _random, _budget) = (context.Space, context.Random, context.Budget);
        _cloud = new Cloud(_space.Dimensions, _space.Stride);

        // Half of the samples break a constraint.
        _cloud.Generation = 2 * _cloud.UsualGeneration;
        (_weights, _dueAt) = (new double[_space.Definition.ObjectiveCount], new long[_space.Definition.ObjectiveCount]);
        _widths = [.. Enumerable.Repeat(FirstWidth, _space.Dimensions)];
        _scores = new double[_cloud.Capacity];
    }

    /// <summary>Null if a cloud would take too long to learn a shape, or could not move.</summary>
    public static Climber? For(SearchContext context) =>
        context.Space.Dimensions <= MostDimensions && Scout.Suits(context.Space) ? new Climber(context) : null;

    public void Reset()
    {
        _generationsLeft = 0;
        Array.Clear(_dueAt);
    }

    /// <summary>Sets out from an end, unless it is at work or has lately been there.</summary>
    public void Call(int end, ReadOnlySpan<double> weights, ReadOnlySpan<double> position)
    {
        if (_generationsLeft == 0 && _budget.Evaluations >= _dueAt[end])
        {
            (_end, _generationsLeft) = (end, GenerationsPerVariable * _space.Dimensions);
            weights.CopyTo(_weights);
            _cloud.Restart(position, _widths);
        }
    }

    public int Propose(Batch batch, ReadOnlySpan<int> rows)
    {
        int room = _generationsLeft > 0 ? _cloud.Generation - _cloud.Count : 0;
        rows = rows[..Math.Min((int)Math.Ceiling(Share * rows.Length), room)];
        foreach (int row in rows)
        {
            _scores[_cloud.Sample(_random, _space.Unordered, batch.Position(row))] = double.PositiveInfinity;
        }

        return rows.Length;
    }

    public void Learn(Batch batch, ReadOnlySpan<int> rows)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            double sum = 0;
            for (int k = 0; k < _weights.Length; k++)
            {
                sum += _weights[k] * batch.Key(rows[i])[k];
            }

            _scores[_cloud.Count - rows.Length + i] =
                Heading.Score(double.IsNaN(sum) ? 0 : sum, batch.Violations[rows[i]]);
        }

        if (_generationsLeft > 0 && _cloud.IsReady)
        {
            Span<double> scores = _scores.AsSpan(0, _cloud.Count);
            _generationsLeft = AreAlike(scores) ? 0 : _generationsLeft - 1;
            _dueAt[_end] = _budget.Evaluations + (_budget.Evaluations / 7);
            _cloud.Learn(scores, _space.Unordered);
        }
    }

    public void Persist(StateChannel state, int openTrials)
    {
        _generationsLeft =
            state.Int(_generationsLeft, Math.Min(openTrials, 1), GenerationsPerVariable * MostDimensions);
        state.Within<long>(_dueAt, 0, long.MaxValue);
        if (_generationsLeft > 0)
        {
            _end = state.Int(_end, 0, _dueAt.Length - 1);
            state.Within<double>(_weights, 0, double.MaxValue);
            _cloud.Persist(state);
            state.Expect(openTrials <= _cloud.Count && _cloud.Count <= _cloud.Generation);
            state.Within(_scores.AsSpan(0, _cloud.Count), double.NegativeInfinity, double.PositiveInfinity);
        }
    }

    /// <summary>Whether several samples are feasible, and those hardly differ.</summary>
    private static bool AreAlike(ReadOnlySpan<double> scores)
    {
        (double best, double worst, int feasible) = (double.PositiveInfinity, double.NegativeInfinity, 0);
        foreach (double score in scores)
        {
            if (score < Heading.Infeasible)
            {
                (best, worst, feasible) = (Math.Min(best, score), Math.Max(worst, score), feasible + 1);
            }
        }

        return feasible > 2 && worst - best < SettledSpread;
    }
}
