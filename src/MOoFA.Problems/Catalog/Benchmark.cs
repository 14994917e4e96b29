using MOoFA.Analysis;

namespace MOoFA.Problems;

/// <summary>
/// A benchmark problem of one size, with its true front. <see cref="Benchmarks"/> finds them by name.
/// </summary>
public abstract class Benchmark
{
    /// <summary>The most points in a <see cref="ReferenceFront"/>.</summary>
    public const int MaxReferenceFrontSize = 1_000_000;

    private const int MaxReferenceValues = 20_000_000;

    private readonly Func<int, IEnumerable<double[]>> _front;

    private protected Benchmark(IProblem problem, Func<int, IEnumerable<double[]>> front)
    {
        Problem = problem;
        Definition = problem.Describe();
        _front = front;
    }

    /// <summary>The name in the catalog, such as <c>ZDT1-rotated</c>.</summary>
    public string Name => Definition.Name;

    /// <summary>What the front is like, or what makes it hard to reach, in a few words.</summary>
    public string Description { get; internal set; } = "";

    /// <summary>
    /// The problem itself, to evaluate points or to create a solver with. Every objective is minimised.
    /// </summary>
    public IProblem Problem { get; }

    /// <summary>Its variables, objectives and constraints.</summary>
    public ProblemDefinition Definition { get; }

    /// <summary>Solves the problem, with its code inlined into the solver.</summary>
    /// <param name="options">How to run.</param>
    /// <param name="cancellationToken">Ends the run with the result so far.</param>
    public abstract SolverResult<Design> Solve(
        SolverOptions? options = null, CancellationToken cancellationToken = default);

    /// <summary>Returns evenly spaced points of the true front, its extremes included. No solver is involved.</summary>
    /// <remarks>For the knapsack and the tour they lie on a bound, slightly beyond the true front.</remarks>
    /// <param name="count">From 1 to 1,000,000, and at most 20,000,000 divided by the number of objectives.</param>
    public PointSet ReferenceFront(int count = 1_000)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            count, Math.Min(MaxReferenceFrontSize, MaxReferenceValues / Definition.Objectives.Count));
        return new PointSet(_front(count).OrderBy(point => point[0]));
    }

    /// <summary>Returns the problem as a <see cref="Study"/> takes it.</summary>
    /// <param name="referenceFrontSize">The size of the reference front that runs are scored against.</param>
    public StudyProblem ToStudyProblem(int referenceFrontSize = 5_000) =>
        new(Name, Solve, ReferenceFront(referenceFrontSize));

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}

internal sealed class Benchmark<TProblem>(string name, TProblem problem, Func<int, IEnumerable<double[]>> front)
    : Benchmark(new Named<TProblem>(name, problem), front)
    where TProblem : struct, IProblem
{
    public override SolverResult<Design> Solve(
        SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Solver.Solve((Named<TProblem>)Problem, options, cancellationToken);
}
