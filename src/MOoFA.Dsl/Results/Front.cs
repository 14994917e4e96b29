using System.Collections;
using MOoFA.Archive;
using MOoFA.Engine;
using static System.FormattableString;

namespace MOoFA;

/// <summary>
/// Mutually non-dominated solutions, in ascending order of the first objective. Every way of choosing respects each
/// objective's direction and scales it to the front's range. Only <see cref="Thin"/> allocates.
/// </summary>
/// <typeparam name="TSolution">The problem's solution type.</typeparam>
public sealed class Front<TSolution> : IReadOnlyList<TSolution>
    where TSolution : struct, ISolution<TSolution>
{
    private readonly FrontData _data;

    internal Front(FrontData data) => _data = data;

    /// <inheritdoc/>
    public int Count => _data.Count;

    /// <summary>
    /// False if no feasible point was found. The front then holds the least-violating one, if any was evaluated.
    /// </summary>
    public bool IsFeasible => _data.IsFeasible;

    private ProblemDefinition Definition => _data.Table.Definition;

    private ReadOnlySpan<double> Keys =>
        Count > 0
            ? _data.Keys
            : throw new InvalidOperationException("The front is empty: no evaluation has succeeded yet.");

    /// <inheritdoc/>
    public TSolution this[int index] =>
        (uint)index < (uint)Count
            ? TSolution.From(new Design(_data.Table, index))
            : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>
    /// The best compromise: the solution where the front bulges most toward the ideal point, or, on a flat or concave
    /// front, the one whose worst objective is least bad. A few stray points do not count toward the ranges.
    /// </summary>
    public TSolution Knee() => this[Compromise.Knee(Keys, Definition.ObjectiveCount)];

    /// <summary>
    /// That many evenly spread solutions, extremes included, in the front's order; all if there are fewer.
    /// </summary>
    /// <param name="count">At least 1. One solution is the knee.</param>
    public IReadOnlyList<TSolution> Thin(int count) =>
        Array.ConvertAll(FrontGeometry.Thin(_data.Keys, Definition.ObjectiveCount, count), index => this[index]);

    /// <summary>The solution that is best in one objective.</summary>
    /// <param name="objective">The objective's index.</param>
    public TSolution Best(int objective)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(objective);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(objective, Definition.ObjectiveCount);
        return this[Compromise.Extreme(Keys, Definition.ObjectiveCount, objective, 1)];
    }

    /// <summary>The solution that is best in one objective.</summary>
    /// <param name="objective">The objective's name, such as <c>nameof(Can.Solution.Metal)</c>.</param>
    public TSolution Best(string objective)
    {
        int index = Find(objective, StringComparison.Ordinal) ?? Find(objective, StringComparison.OrdinalIgnoreCase)
            ?? throw new ArgumentException(
                $"'{objective}' is not an objective. They are: {ObjectiveNames()}.", nameof(objective));
        return Best(index);
    }

    /// <summary>The solution nearest to a target.</summary>
    /// <param name="target">
    /// A value for each objective, in its own units and sign; NaN for one that does not matter.
    /// </param>
    public TSolution Nearest(params ReadOnlySpan<double> target)
    {
        CheckOnePerObjective(target.Length, nameof(target));
        Span<double> key = stackalloc double[target.Length];
        bool any = false, infinite = false;
        for (int k = 0; k < key.Length; k++)
        {
            key[k] = target[k] * Definition.Signs[k];
            (any, infinite) = (any || !double.IsNaN(key[k]), infinite || double.IsInfinity(key[k]));
        }

        return any && !infinite
            ? this[Compromise.Nearest(Keys, key)]
            : throw new ArgumentException(
                "A target needs at least one finite value, and none that is infinite.", nameof(target));
    }

    /// <summary>
    /// The solution whose worst weighted shortfall from the best values is least. It reaches concave parts too.
    /// </summary>
    /// <param name="weights">
    /// How much each objective matters: finite, at least 0, and not all 0. Only their ratios count.
    /// </param>
    public TSolution ByWeights(params ReadOnlySpan<double> weights)
    {
        CheckOnePerObjective(weights.Length, nameof(weights));
        double least = double.MaxValue, most = 0;
        foreach (double weight in weights)
        {
            (least, most) = (Math.Min(least, weight), Math.Max(most, weight));
        }

        if (!(least >= 0 && most is > 0 and <= double.MaxValue))
        {
            throw new ArgumentException("Weights must be finite, at least 0, and not all 0.", nameof(weights));
        }

        Span<double> ratios = stackalloc double[weights.Length];
        for (int k = 0; k < ratios.Length; k++)
        {
            ratios[k] = weights[k] / most;
        }

        return this[Compromise.ByWeights(Keys, ratios)];
    }

    /// <summary>Enumerates the solutions without allocating.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<TSolution> IEnumerable<TSolution>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int? Find(string name, StringComparison comparison)
    {
        for (int k = 0; k < Definition.ObjectiveCount; k++)
        {
            if (Definition.Objectives[k].Name.Equals(name, comparison))
            {
                return k;
            }
        }

        return null;
    }

    private string ObjectiveNames() => string.Join(", ", Definition.Objectives.Select(objective => objective.Name));

    private void CheckOnePerObjective(int length, string parameter)
    {
        if (length != Definition.ObjectiveCount)
        {
            throw new ArgumentException(
                Invariant($"Give one value for each of {ObjectiveNames()}, not {length} values."), parameter);
        }
    }

    /// <summary>Walks a front in order.</summary>
    public struct Enumerator : IEnumerator<TSolution>
    {
        private readonly Front<TSolution> _front;
        private int _visited;

        internal Enumerator(Front<TSolution> front) => _front = front;

        /// <inheritdoc/>
        public readonly TSolution Current => _front[_visited - 1];

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => ++_visited <= _front.Count;

        void IEnumerator.Reset() => _visited = 0;

        readonly void IDisposable.Dispose()
        {
        }
    }
}
