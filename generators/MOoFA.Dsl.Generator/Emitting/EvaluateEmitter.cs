using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes <c>Evaluate</c>, <c>Problem.EvaluateGuards</c> and <c>Problem.EvaluateAsync</c>.</summary>
internal static class EvaluateEmitter
{
    public static void Write(CodeWriter code, ProblemModel problem)
    {
        bool hasConstraints = problem.ConstraintCount > 0;
        code.Summary("Evaluates one point, and writes what the problem's methods returned."
            + (problem.IsAsync ? " It blocks until they have ended." : ""));
        if (problem.Context is not null)
        {
            code.Param("context", SolveEmitter.ContextDoc);
        }

        code.Param("variables", $"In order: {Code.List(problem.Variables.Select(variable => variable.Name))}.");
        code.Param("objectives", $"Receives {NamesOf(output => output.Objective)}.");
        if (hasConstraints)
        {
            code.Param("constraints", $"Receives {NamesOf(output => output.Constraint)}.");
        }

        if (problem.TakesToken)
        {
            code.Param("token", "Is handed to the methods that take one.");
        }

        string?[] parameters =
        [
            problem.Context is null ? null : $"{problem.Context.Type} context",
            $"{Code.Input} variables",
            $"{Code.Output} objectives",
            hasConstraints ? $"{Code.Output} constraints" : null,
            problem.TakesToken ? $"{Code.Token} token = default" : null,
        ];
        code.Line(Code.Inline);
        code.Method(
            $"{problem.Access} static void Evaluate",
            parameters,
            problem.IsAsync ? WriteWait : new EvaluationBody(code, problem, EvaluationKind.Plain).Write);

        void WriteWait() => code.Wrap(
            "global::MOoFA.IAsyncProblem.EvaluateAndWait(",
            [
                $"new Problem({(problem.Context is null ? "" : "context")})",
                "variables",
                "objectives",
                hasConstraints ? "constraints" : "default",
            ],
            ");");

        string NamesOf(Func<OutputModel, object?> role) =>
            Code.List(problem.Outputs.Where(output => role(output) is not null).Select(output => output.Name));
    }

    public static void WriteGuards(CodeWriter code, ProblemModel problem) => WriteInProblem(
        code, problem, EvaluationKind.Guards, "void EvaluateGuards",
        [$"{Code.Input} variables", $"{Code.Output} constraints"]);

    public static void WriteAwaited(CodeWriter code, ProblemModel problem) => WriteInProblem(
        code, problem, EvaluationKind.Awaited, "async global::System.Threading.Tasks.ValueTask EvaluateAsync",
        [
            $"{Code.InputMemory} variables",
            $"{Code.OutputMemory} objectives",
            $"{Code.OutputMemory} constraints",
            $"{Code.Token} token = default",
        ]);

    /// <summary>It goes in <c>Problem</c>, so that it takes no name from the user's type.</summary>
    private static void WriteInProblem(
        CodeWriter code, ProblemModel problem, EvaluationKind kind, string heading, string[] parameters)
    {
        code.InheritDoc();
        code.Method($"public {heading}", parameters, () =>
        {
            if (problem.Context is not null)
            {
                code.Line($"{problem.Context.Type} context = this._context;");
            }

            new EvaluationBody(code, problem, kind).Write();
        });
    }
}
