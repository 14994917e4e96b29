using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes <c>Evaluate</c>, and <c>Problem.EvaluateGuards</c>.</summary>
internal static class EvaluateEmitter
{
    public static void Write(CodeWriter code, ProblemModel problem)
    {
        bool hasConstraints = problem.ConstraintCount > 0;
        code.Summary("Evaluates one point, and writes what the problem's methods returned.");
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

        string?[] parameters =
        [
            problem.Context is null ? null : $"{problem.Context.Type} context",
            $"{Code.Input} variables",
            $"{Code.Output} objectives",
            hasConstraints ? $"{Code.Output} constraints" : null,
        ];
        code.Line(Code.Inline);
        code.Method(
            $"{problem.Access} static void Evaluate",
            parameters,
            new EvaluationBody(code, problem, guardsOnly: false).Write);

        string NamesOf(Func<OutputModel, object?> role) =>
            Code.List(problem.Outputs.Where(output => role(output) is not null).Select(output => output.Name));
    }

    /// <summary>It goes in <c>Problem</c>, so that it takes no name from the user's type.</summary>
    public static void WriteGuards(CodeWriter code, ProblemModel problem)
    {
        code.InheritDoc();
        code.Method("public void EvaluateGuards", [$"{Code.Input} variables", $"{Code.Output} constraints"], () =>
        {
            if (problem.Context is not null)
            {
                code.Line($"{problem.Context.Type} context = this._context;");
            }

            new EvaluationBody(code, problem, guardsOnly: true).Write();
        });
    }
}
