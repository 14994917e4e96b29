using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Surrogate.Models;

/// <summary>
/// The points that have been evaluated. Each has a value in every column: the objectives as ones to minimise, the
/// constraints, and last 1 or -1 for whether it failed. NaN is a value that it lacks.
/// </summary>
internal sealed class Observations(SearchSpace space, FeatureMap map, int capacity)
{
    /// <summary>Values are clamped to this, so that their differences are finite.</summary>
    public const double Largest = 1e300;

    private readonly int _objectives = space.Definition.ObjectiveCount;
    private readonly double[] _positions = Buffers.Grow<double>([], capacity * space.Stride);
    private readonly double[] _features = Buffers.Grow<double>([], capacity * space.Dimensions);
    private readonly double[] _values = Buffers.Grow<double>([], capacity * ColumnsOf(space.Definition));
    private readonly double[] _violations = new double[capacity];
    private readonly int[] _dominators = new int[capacity];

    public int Count { get; private set; }

    public int Capacity => capacity;

    public int Columns { get; } = ColumnsOf(space.Definition);

    /// <summary>Which points the models learn from.</summary>
    public bool[] IsModelled { get; } = new bool[capacity];

    public void Clear() => Count = 0;

    public Span<double> Position(int point) => _positions.AsSpan(point * space.Stride, space.Stride);

    public Span<double> Features(int point) => _features.AsSpan(point * space.Dimensions, space.Dimensions);

    public Span<double> Values(int point) => _values.AsSpan(point * Columns, Columns);

    public Span<double> Key(int point) => _values.AsSpan(point * Columns, _objectives);

    public bool IsFeasible(int point) => _violations[point] == 0;

    public bool IsOnFront(int point) => IsFeasible(point) && _dominators[point] == 0;

    /// <summary>Lower is better: feasible points by how many dominate them, and then the others by violation.</summary>
    public double Standing(int point) =>
        IsFeasible(point) ? _dominators[point] - (double)capacity : _violations[point];

    /// <summary>Adds a row of a batch. When there is no room, an old point of the worst standing makes way.</summary>
    public void Add(Batch batch, int row)
    {
        if (Count == capacity)
        {
            RemoveWorst();
        }

        bool failed = batch.States[row] == TrialState.Failed;
        Span<double> values = Values(Count);
        for (int c = 0; c < Columns - 1; c++)
        {
            double value = batch.Outputs(row)[c] * (c < _objectives ? space.Definition.Signs[c] : 1);
            values[c] = failed || !double.IsFinite(value) ? double.NaN : Math.Clamp(value, -Largest, Largest);
        }

        (values[^1], _violations[Count], IsModelled[Count]) = (failed ? 1 : -1, batch.Violations[row], true);
        batch.Position(row).CopyTo(Position(Count));
        Admit();
    }

    /// <summary>
    /// How far the latest point lies ahead of the earlier ones, from 0 to 1: as a share of the front's extent in its
    /// best objective against each, or of the least violation.
    /// </summary>
    public double LeadOfLatest(ReadOnlySpan<int> formerFront, int formerBest)
    {
        int latest = Count - 1;
        if (!IsFeasible(latest) || formerFront.IsEmpty)
        {
            (double now, double before) = (_violations[latest], _violations[formerBest]);
            return now < before ? 1 - (now / before) : 0;
        }

        Span<double> extents = stackalloc double[_objectives];
        WriteExtents(formerFront, latest, extents);
        double lead = 1;
        foreach (int point in formerFront)
        {
            double best = 0;
            for (int k = 0; k < _objectives; k++)
            {
                best = Math.Max(best, (Key(point)[k] - Key(latest)[k]) / extents[k]);
            }

            lead = Math.Min(lead, best);
        }

        return lead > 0 ? lead : 0;
    }

    /// <summary>Of some points, the one with the least sum of objectives, each on its range among them.</summary>
    public int Deepest(ReadOnlySpan<int> points)
    {
        if (!IsFeasible(points[0]) || !IsFeasible(points[^1]))
        {
            return points[0];
        }

        Span<double> extents = stackalloc double[_objectives];
        WriteExtents(points, points[0], extents);
        (int deepest, double least) = (points[0], 0);
        foreach (int point in points)
        {
            double sum = 0;
            for (int k = 0; k < _objectives; k++)
            {
                sum += (Key(point)[k] - Key(points[0])[k]) / extents[k];
            }

            (deepest, least) = sum < least ? (point, sum) : (deepest, least);
        }

        return deepest;
    }

    public void Persist(StateChannel state)
    {
        int count = state.Int(Count, 0, capacity);
        state.Within(_violations.AsSpan(0, count), 0, double.PositiveInfinity);
        for (int point = 0; point < count; point++)
        {
            IsModelled[point] = state.Flag(IsModelled[point]);
            state.Position(Position(point));
            state.Raw(Values(point));
            foreach (double value in Values(point))
            {
                state.Expect(Math.Abs(value) <= Largest || (double.IsNaN(value) && !IsFeasible(point)));
            }
        }

        for (Count = state.IsReading ? 0 : count; Count < count;)
        {
            Admit();
        }
    }

    private static int ColumnsOf(ProblemDefinition definition) =>
        definition.ObjectiveCount + definition.ConstraintCount + 1;

    private void WriteExtents(ReadOnlySpan<int> points, int another, Span<double> extents)
    {
        for (int k = 0; k < _objectives; k++)
        {
            (double least, double most) = (Key(another)[k], Key(another)[k]);
            foreach (int point in points)
            {
                (least, most) = (Math.Min(least, Key(point)[k]), Math.Max(most, Key(point)[k]));
            }

            extents[k] = most - least + double.Epsilon;
        }
    }

    private void Admit()
    {
        map.Write(Position(Count), Features(Count));
        _dominators[Count] = 0;
        Tally(Count++, 1);
    }

    /// <summary>Counts a point in or out among the dominators of the others.</summary>
    private void Tally(int point, int change)
    {
        for (int other = 0; other < Count && IsFeasible(point); other++)
        {
            if (IsFeasible(other))
            {
                _dominators[other] += DominanceKernels.Compare(Key(point), Key(other)) > 0 ? change : 0;
                _dominators[point] += DominanceKernels.Compare(Key(other), Key(point)) > 0 ? change : 0;
            }
        }
    }

    private void RemoveWorst()
    {
        int worst = 0;
        for (int point = 1; point < Count - (Count / 8); point++)
        {
            worst = Standing(point) > Standing(worst) ? point : worst;
        }

        Tally(worst, -1);
        Count--;
        Close(_positions);
        Close(_features);
        Close(_values);
        Close(_violations);
        Close(_dominators);
        Close(IsModelled);

        void Close<T>(T[] rows)
        {
            int width = rows.Length / capacity;
            Array.Copy(rows, (worst + 1) * width, rows, worst * width, (Count - worst) * width);
        }
    }
}
