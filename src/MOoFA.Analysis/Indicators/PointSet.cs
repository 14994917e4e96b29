using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace MOoFA.Analysis;

/// <summary>
/// Immutable points in objective space, in their own units and signs. A <see cref="SolverResult"/> and a
/// <c>double[][]</c> convert to one implicitly.
/// </summary>
public sealed class PointSet
{
    private readonly double[] _values;
    private readonly bool[]? _maximize;

    /// <summary>Copies points given one array each.</summary>
    /// <param name="points">Finite points of equal length.</param>
    /// <param name="maximize">
    /// Whether larger is better, for each objective. A set that does not say takes the directions of the set that it
    /// is measured with, and otherwise minimises.
    /// </param>
    public PointSet(IEnumerable<double[]> points, IReadOnlyList<bool>? maximize = null)
        : this(Flatten(points, maximize), maximize)
    {
    }

    /// <summary>Copies points given one after another.</summary>
    /// <param name="values">Finite numbers, <paramref name="objectiveCount"/> for each point.</param>
    /// <param name="objectiveCount">The number of objectives.</param>
    /// <param name="maximize">Whether larger is better, for each objective.</param>
    public PointSet(ReadOnlySpan<double> values, int objectiveCount, IReadOnlyList<bool>? maximize = null)
        : this((values.ToArray(), objectiveCount), maximize)
    {
    }

    private PointSet((double[] Values, int Width) points, IReadOnlyList<bool>? maximize)
    {
        (_values, ObjectiveCount) = points;
        if (ObjectiveCount < 0 || (ObjectiveCount == 0 ? _values.Length : _values.Length % ObjectiveCount) != 0)
        {
            throw new ArgumentException(
                Invariant($"{_values.Length} numbers do not make whole points of {ObjectiveCount} objectives."));
        }

        if (maximize is not null && maximize.Count != ObjectiveCount)
        {
            throw new ArgumentException(
                Invariant($"{maximize.Count} directions were given for {ObjectiveCount} objectives."),
                nameof(maximize));
        }

        int bad = Array.FindIndex(_values, value => !double.IsFinite(value));
        if (bad >= 0)
        {
            (int point, int objective) = Math.DivRem(bad, ObjectiveCount);
            throw new ArgumentException(
                Invariant($"Objective {objective + 1} of point {point + 1} is {_values[bad]}, but must be finite."));
        }

        _maximize = maximize?.ToArray();
        Maximize = (_maximize ?? new bool[ObjectiveCount]).AsReadOnly();
    }

    /// <summary>The number of points.</summary>
    public int Count => ObjectiveCount == 0 ? 0 : _values.Length / ObjectiveCount;

    /// <summary>The number of objectives; 0 for an empty set that was not told.</summary>
    public int ObjectiveCount { get; }

    /// <summary>Whether larger is better, for each objective.</summary>
    public IReadOnlyList<bool> Maximize { get; }

    /// <summary>All points, one after another.</summary>
    public ReadOnlySpan<double> Values => _values;

    /// <summary>One point's objectives.</summary>
    /// <param name="index">From 0 to <see cref="Count"/> - 1.</param>
    public ReadOnlySpan<double> this[int index] => (uint)index < (uint)Count
        ? _values.AsSpan(index * ObjectiveCount, ObjectiveCount)
        : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Converts as <see cref="From"/> does.</summary>
    /// <param name="result">A solver's result.</param>
    [return: NotNullIfNotNull(nameof(result))]
    public static implicit operator PointSet?(SolverResult? result) => result is null ? null : From(result);

    /// <summary>Copies points, stating no directions.</summary>
    /// <param name="points">Finite points of equal length.</param>
    [return: NotNullIfNotNull(nameof(points))]
    public static implicit operator PointSet?(double[][]? points) => points is null ? null : new(points);

    /// <summary>Returns a result's front with its directions. An infeasible result gives an empty set.</summary>
    /// <param name="result">A solver's result.</param>
    public static PointSet From(SolverResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        bool[] maximize = [.. result.Definition.Objectives.Select(objective => objective.Maximize)];
        IReadOnlyList<Design> designs = result.IsFeasible ? result.Designs : [];
        double[] values = new double[designs.Count * maximize.Length];
        for (int i = 0; i < designs.Count; i++)
        {
            designs[i].Objectives.CopyTo(values.AsSpan(i * maximize.Length));
        }

        return new PointSet((values, maximize.Length), maximize);
    }

    /// <summary>Returns a copy of the points, one array each.</summary>
    public double[][] ToArrays() => [.. Enumerable.Range(0, Count).Select(i => this[i].ToArray())];

    /// <summary>
    /// Returns the points that no other dominates, once each, from best to worst in the first objective.
    /// </summary>
    public PointSet NonDominated()
    {
        Rows kept = Dominance.Filter(Minimized());
        return new PointSet((Flip(kept.Values, _maximize), ObjectiveCount), _maximize);
    }

    /// <summary>
    /// Rescales each objective so that the reference's best value is 0 and its worst is 1. All objectives of the result
    /// are minimised. One that is constant on the reference is only shifted.
    /// </summary>
    /// <param name="reference">At least one point.</param>
    public PointSet Normalize(PointSet reference)
    {
        (Rows points, Rows scale) = Align(this, reference);
        (double[] best, double[] worst) = scale.Bounds();
        double[] values = new double[points.Values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            // Halving first keeps a range as wide as ±1e308 finite.
            int k = i % scale.Width;
            double halfRange = (worst[k] / 2) - (best[k] / 2);
            double scaled = ((points.Values[i] / 2) - (best[k] / 2)) / (halfRange > 0 ? halfRange : 0.5);
            values[i] = Math.Clamp(scaled, double.MinValue, double.MaxValue);
        }

        return new PointSet((values, scale.Width), new bool[scale.Width]);
    }

    /// <summary>Checks that two sets can be compared, and returns both with every objective minimised.</summary>
    internal static (Rows Front, Rows Reference) Align(PointSet front, PointSet reference)
    {
        ArgumentNullException.ThrowIfNull(front);
        ArgumentNullException.ThrowIfNull(reference);
        if (reference.Count == 0)
        {
            throw new ArgumentException("The reference front has no points.", nameof(reference));
        }

        int width = reference.ObjectiveCount;
        if (front.ObjectiveCount != 0 && front.ObjectiveCount != width)
        {
            throw new ArgumentException(
                Invariant($"The front has {front.ObjectiveCount} objectives, but the reference front has {width}."),
                nameof(reference));
        }

        bool[]? stated = front.ObjectiveCount == 0 ? null : front._maximize;
        if (stated is not null && reference._maximize is not null && !stated.SequenceEqual(reference._maximize))
        {
            throw new ArgumentException(
                "The front and the reference front disagree on which objectives are maximised.", nameof(reference));
        }

        stated ??= reference._maximize;
        return (new Rows(Flip(front._values, stated), width), new Rows(Flip(reference._values, stated), width));
    }

    /// <summary>
    /// The points with every objective minimised. The array may be the set's own, so it is only read.
    /// </summary>
    internal Rows Minimized() => new(Flip(_values, _maximize), ObjectiveCount);

    private static double[] Flip(double[] values, bool[]? maximize) => maximize is null || !maximize.Contains(true)
        ? values
        : [.. values.Select((value, i) => maximize[i % maximize.Length] ? -value : value)];

    private static (double[] Values, int Width) Flatten(IEnumerable<double[]> points, IReadOnlyList<bool>? maximize)
    {
        ArgumentNullException.ThrowIfNull(points);
        var values = new List<double>();
        int width = 0;
        foreach ((int index, double[]? point) in points.Index())
        {
            if (point is null || point.Length == 0 || (index > 0 && point.Length != width))
            {
                string expected = index > 0 ? Invariant($"the first has {width}") : "needs at least one";
                throw new ArgumentException(
                    Invariant($"Point {index + 1} has {point?.Length ?? 0} objectives, but {expected}."),
                    nameof(points));
            }

            width = point.Length;
            values.AddRange(point);
        }

        return ([.. values], width > 0 ? width : maximize?.Count ?? 0);
    }
}
