using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Paper;

/// <summary>The paper's population: where each firefly is, its flag, and the order of brightness.</summary>
internal sealed class PaperSwarm
{
    private readonly SearchSpace _space;
    private readonly bool _ordersByRank;
    private readonly int _stride;
    private readonly double[] _positions;
    private readonly DesignTable _rows;
    private readonly double[] _violations;
    private readonly double[] _weights;
    private readonly double[] _fitness;
    private readonly double[] _key;

    // Infeasible fireflies have infinite keys here, so they dominate nothing.
    private readonly Columns<double> _keys;
    private readonly Columns<double> _feasibleKeys;

    public PaperSwarm(SearchSpace space, PaperSettings settings)
    {
        (int objectives, int size) = (space.Definition.ObjectiveCount, settings.Size);
        (_space, _stride, _ordersByRank) = (space, space.Stride, settings.Variant == Algorithm.PaperRank);
        _positions = new double[size * _stride];
        _rows = new DesignTable(space.Definition, size);
        _violations = new double[size];
        _weights = [.. settings.Parameters.Weights ?? Enumerable.Repeat(1.0 / objectives, objectives)];
        _fitness = new double[size];
        _key = new double[objectives];
        _keys = new Columns<double>(objectives, size);
        _feasibleKeys = new Columns<double>(objectives, size);
        Flags = new bool[size];
        Order = new int[size];
    }

    /// <summary>Whether each firefly has been declared non-dominated.</summary>
    public bool[] Flags { get; }

    /// <summary>The fireflies from brightest to dimmest.</summary>
    public int[] Order { get; }

    public Span<double> Position(int firefly) => _positions.AsSpan(firefly * _stride, _stride);

    public ReadOnlySpan<double> Row(int firefly) => _rows.Row(firefly);

    public bool IsFeasible(int firefly) => _violations[firefly] == 0;

    public void MoveTo(int firefly, Batch batch, int row)
    {
        batch.Position(row).CopyTo(Position(firefly));
        batch.Table.Row(row).CopyTo(_rows.Row(firefly));
        SetScore(firefly, batch.Key(row), batch.Violations[row]);
    }

    /// <summary>
    /// Whether a firefly beats the point: feasible beats infeasible, and a smaller violation a larger.
    /// </summary>
    public bool Dominates(ReadOnlySpan<double> key, double violation) =>
        violation == 0 ? DominanceKernels.AnyDominates(_keys, Order.Length, key) : violation > LeastViolation();

    /// <summary>Flags the non-dominated fireflies and orders all by fitness. Returns the number flagged.</summary>
    public int AssignFitness()
    {
        int feasible = 0;
        for (int firefly = 0; firefly < Order.Length; firefly++)
        {
            for (int k = 0; k < _key.Length; k++)
            {
                _feasibleKeys[k, feasible] = _keys[k, firefly];
            }

            feasible += IsFeasible(firefly) ? 1 : 0;
        }

        double leastViolation = LeastViolation();
        for (int firefly = 0, point = 0; firefly < Order.Length; firefly++)
        {
            Order[firefly] = firefly;
            if (!IsFeasible(firefly))
            {
                // Past 3, where the dominated feasible fireflies end.
                _fitness[firefly] = 4 + _violations[firefly];
                Flags[firefly] = _violations[firefly] == leastViolation && double.IsFinite(leastViolation);
                continue;
            }

            int rank = PaperFitness.NonDominanceRank(_feasibleKeys, feasible, point);
            double order = _ordersByRank
                ? PaperFitness.OrderByRank(_feasibleKeys, feasible, _weights, point)
                : PaperFitness.OrderByDistance(_feasibleKeys, feasible, _weights, point);
            (_fitness[firefly], Flags[firefly]) = (PaperFitness.Fitness(rank, order), rank == 1);
            point++;
        }

        _fitness.AsSpan().Sort(Order.AsSpan());
        return Flags.AsSpan().Count(true);
    }

    public void Persist(StateChannel state, int count)
    {
        for (int firefly = 0; firefly < count; firefly++)
        {
            Order[firefly] = state.Int(Order[firefly], 0, Order.Length - 1);
            Flags[firefly] = state.Flag(Flags[firefly]);
            state.Position(Position(firefly));
            double violation = state.Real(_violations[firefly], 0, double.PositiveInfinity);
            if (violation == 0)
            {
                state.Row(_rows.Row(firefly), _space);
                _space.Definition.KeyOf(Row(firefly), _key);
            }

            SetScore(firefly, _key, violation);
        }
    }

    private void SetScore(int firefly, ReadOnlySpan<double> key, double violation)
    {
        _violations[firefly] = violation;
        for (int k = 0; k < key.Length; k++)
        {
            _keys[k, firefly] = violation == 0 ? key[k] : double.PositiveInfinity;
        }
    }

    private double LeastViolation()
    {
        double least = double.PositiveInfinity;
        foreach (double violation in _violations)
        {
            least = Math.Min(least, violation);
        }

        return least;
    }
}
