using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Engine;

/// <summary>Sums a point's violations, each scaled to its constraint, and remembers the least-violating point.</summary>
internal sealed class Feasibility
{
    private const double UndefinedViolation = 1e9;

    private readonly double[] _scales;
    private readonly int _objectives;

    public Feasibility(ProblemDefinition definition)
    {
        _objectives = definition.ObjectiveCount;
        _scales = new double[definition.ConstraintCount];
        AtLeast = new double[_scales.Length];
        AtMost = new double[_scales.Length];
        LeastViolatingRow = new double[definition.RowWidth];
    }

    public double[] AtLeast { get; }

    public double[] AtMost { get; }

    /// <summary>The smallest violation of an infeasible point; infinite if there was none.</summary>
    public double LeastViolation { get; private set; }

    public double[] LeastViolatingRow { get; }

    public void Reset(ProblemDefinition definition)
    {
        for (int c = 0; c < _scales.Length; c++)
        {
            (AtLeast[c], AtMost[c], _scales[c]) = (definition.Constraints[c].AtLeast, definition.Constraints[c].AtMost, 0);
        }

        LeastViolation = double.PositiveInfinity;
    }

    /// <summary>
    /// Whether outputs say where a point stands: they are all finite, or a finite one breaks its constraint.
    /// </summary>
    public bool CanJudge(ReadOnlySpan<double> outputs)
    {
        double zeroIfFinite = 0;
        foreach (double output in outputs)
        {
            zeroIfFinite += output * 0;
        }

        return zeroIfFinite == 0 || BreaksAny(outputs);
    }

    /// <summary>0 if every constraint holds; otherwise positive and finite.</summary>
    public double ViolationOf(ReadOnlySpan<double> outputs)
    {
        double sum = 0;
        int undefined = 0;
        for (int c = 0; c < _scales.Length; c++)
        {
            double excess = Excess(outputs, c);
            sum += excess > 0 ? (excess / (_scales[c] > 0 ? _scales[c] : 1)) + 1e-300 : 0;
            undefined += double.IsNaN(excess) ? 1 : 0;
        }

        // Each undefined constraint puts a point behind those that have it, or the search would stop at the edge of
        // where it is defined. The root keeps a tiny sum from being rounded away.
        return double.MinNative(
            undefined == 0 ? sum : UndefinedViolation * (undefined + Math.Sqrt(Math.Sqrt(sum))), double.MaxValue);
    }

    /// <summary>Scales each constraint by its typical violation in the first batch that violates it.</summary>
    public void LearnScales(Batch batch)
    {
        for (int c = 0; c < _scales.Length; c++)
        {
            double logSum = 0;
            int violators = 0;
            for (int row = 0; _scales[c] == 0 && row < batch.Count; row++)
            {
                if (batch.States[row] == TrialState.Evaluated && Excess(batch.Outputs(row), c) is > 0 and double excess)
                {
                    logSum += PortableMath.Log(excess);
                    violators++;
                }
            }

            if (violators > 0)
            {
                _scales[c] = Math.Clamp(PortableMath.Exp(logSum / violators), double.Epsilon, double.MaxValue);
            }
        }
    }

    public void Consider(double violation, ReadOnlySpan<double> row)
    {
        if (violation > 0 && violation < LeastViolation)
        {
            LeastViolation = violation;
            row.CopyTo(LeastViolatingRow);
        }
    }

    public void Persist(StateChannel state, SearchSpace space)
    {
        state.Finite(_scales);
        LeastViolation = state.Real(LeastViolation, double.Epsilon, double.PositiveInfinity);
        if (double.IsFinite(LeastViolation))
        {
            state.InfeasibleRow(LeastViolatingRow, space);
        }
    }

    private bool BreaksAny(ReadOnlySpan<double> outputs)
    {
        for (int c = 0; c < _scales.Length; c++)
        {
            if (Excess(outputs, c) > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Positive if a constraint is broken, and NaN if its value is not finite.</summary>
    private double Excess(ReadOnlySpan<double> outputs, int c) =>
        outputs[_objectives + c] is double value && double.IsFinite(value)
            ? double.MaxNative(AtLeast[c] - value, value - AtMost[c])
            : double.NaN;
}
