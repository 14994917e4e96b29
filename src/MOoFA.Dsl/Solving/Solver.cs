namespace MOoFA;

/// <summary>
/// Solves a hand-written <see cref="IProblem"/>. A declared problem has these members generated on its own type.
/// </summary>
public static class Solver
{
    /// <summary>Runs to the end and returns the front.</summary>
    /// <typeparam name="TProblem">The problem's type; a struct is the fastest.</typeparam>
    /// <param name="problem">The problem.</param>
    /// <param name="options">How to run.</param>
    /// <param name="cancellationToken">Ends the run early, with the result so far.</param>
    public static SolverResult<Design> Solve<TProblem>(
        TProblem problem, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where TProblem : IProblem => Solve<TProblem, Design>(problem, options, cancellationToken);

    /// <summary>Runs to the end and returns the front, typed. A generated <c>Solve</c> calls this.</summary>
    /// <typeparam name="TProblem">The problem's type; a struct is the fastest.</typeparam>
    /// <typeparam name="TSolution">The type in which solutions are read.</typeparam>
    /// <param name="problem">The problem.</param>
    /// <param name="options">How to run.</param>
    /// <param name="cancellationToken">Ends the run early, with the result so far.</param>
    public static SolverResult<TSolution> Solve<TProblem, TSolution>(
        TProblem problem, SolverOptions? options, CancellationToken cancellationToken)
        where TProblem : IProblem
        where TSolution : struct, ISolution<TSolution>
    {
        var solver = new Solver<TProblem, TSolution>(problem, options);
        SolverResult<TSolution> result = solver.Solve(cancellationToken);
        solver.Recycle();
        return result;
    }

    /// <inheritdoc cref="Solve{TProblem}"/>
    public static Task<SolverResult<Design>> SolveAsync<TProblem>(
        TProblem problem, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where TProblem : IProblem => Create(problem, options).SolveAsync(cancellationToken);

    /// <summary>Returns a solver that the caller drives.</summary>
    /// <typeparam name="TProblem">The problem's type; a struct is the fastest.</typeparam>
    /// <param name="problem">The problem.</param>
    /// <param name="options">How to run.</param>
    public static Solver<TProblem, Design> Create<TProblem>(TProblem problem, SolverOptions? options = null)
        where TProblem : IProblem => new(problem, options);
}
