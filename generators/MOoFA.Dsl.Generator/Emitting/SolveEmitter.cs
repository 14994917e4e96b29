using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes <c>Solve</c>, <c>SolveAsync</c> and <c>CreateSolver</c>.</summary>
internal static class SolveEmitter
{
    public const string ContextDoc = "The data that the problem's methods read.";

    private const string Result = "global::MOoFA.SolverResult<Solution>";
    private const string Options = "global::MOoFA.SolverOptions? options = null";
    private const string Token = $"{Code.Token} cancellationToken = default";

    public static void Write(CodeWriter code, ProblemModel problem)
    {
        string? parameter = problem.Context is null ? null : $"{problem.Context.Type} context";
        string? argument = problem.Context is null ? null : "context";

        WriteSolve("Solve", Result, "Searches for the best trade-offs between the objectives.");
        if (!problem.HasOwnSolveAsync)
        {
            WriteSolve(
                "SolveAsync",
                $"global::System.Threading.Tasks.Task<{Result}>",
                "Searches for the best trade-offs without blocking the caller.");
        }

        WriteDocs("Returns a solver that the caller drives: step, ask and tell, save, reset.");
        code.Wrap($"{problem.Access} static Problem.Solver CreateSolver(", [parameter, Options], ") =>");
        code.Continue($"new Problem.Solver(new Problem({argument}), options);");

        void WriteSolve(string name, string result, string summary)
        {
            WriteDocs(summary);
            code.Param("cancellationToken", "Ends the run early, with the result so far.");
            code.Wrap($"{problem.Access} static {result} {name}(", [parameter, Options, Token], ") =>");
            code.Continue(name == "Solve"
                ? $"global::MOoFA.Solver.Solve<Problem, Solution>(new Problem({argument}), options, cancellationToken);"
                : $"CreateSolver({Code.List(argument, "options")}).{name}(cancellationToken);");
        }

        void WriteDocs(string summary)
        {
            code.Summary(summary);
            if (argument is not null)
            {
                code.Param(argument, ContextDoc);
            }

            code.Param("options", "The algorithm, budget and seed, or null for the defaults.");
        }
    }
}
