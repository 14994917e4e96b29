using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes <c>Problem</c>, through which the engine sees the user's methods.</summary>
internal static class ProblemStructEmitter
{
    public static void Write(CodeWriter code, ProblemModel problem)
    {
        string contract = problem.Context is null ? "IProblem" : "IContextProblem";
        contract += problem.HasGuards ? ", global::MOoFA.IGuardedProblem" : "";
        contract += problem.IsAsync ? ", global::MOoFA.IAsyncProblem" : "";
        contract += problem.TakesToken ? ", global::MOoFA.ICancellableProblem" : "";
        code.Summary("The problem as the solver takes it. It is a struct so that the problem's methods are inlined.");
        code.Block($"public readonly struct Problem : global::MOoFA.{contract}", () =>
        {
            if (problem.Context is not null)
            {
                WriteContext(code, problem, problem.Context);
            }

            DescribeEmitter.Write(code, problem);
            WriteEvaluate(code, problem, withToken: false);
            if (problem.TakesToken)
            {
                WriteEvaluate(code, problem, withToken: true);
            }

            if (problem.IsAsync)
            {
                EvaluateEmitter.WriteAwaited(code, problem);
            }

            if (problem.HasGuards)
            {
                EvaluateEmitter.WriteGuards(code, problem);
            }

            WritePoint(code, problem);
            SolverEmitter.Write(code, problem);
        });
    }

    private static void WriteContext(CodeWriter code, ProblemModel problem, ContextModel context)
    {
        const string Contract = "global::MOoFA.IContextProblem";
        code.Line($"private readonly {context.Type} _context;");
        code.Summary("Creates the problem over the caller's data.");
        code.Param("context", SolveEmitter.ContextDoc);
        code.Block($"{problem.Access} Problem({context.Type} context)", () =>
        {
            if (context.RejectsNull)
            {
                code.Line("global::System.ArgumentNullException.ThrowIfNull(context);");
            }

            code.Line("_context = context;");
        });
        code.Line($"global::System.Type {Contract}.ContextType => typeof({context.RuntimeType});");
        code.Gap();
        code.Line($"object? {Contract}.Context => _context;");
        code.Gap();
        code.Line($"global::MOoFA.IProblem {Contract}.WithContext(object? context) =>");
        code.Continue($"new Problem(({context.Type})context!);");
    }

    private static void WriteEvaluate(CodeWriter code, ProblemModel problem, bool withToken)
    {
        string arguments = Code.List(
            problem.Context is null ? null : "_context",
            "variables",
            "objectives",
            problem.ConstraintCount > 0 ? "constraints" : null,
            withToken ? "token" : null);
        code.InheritDoc();
        code.Line(Code.Inline);
        code.Wrap(
            "public void Evaluate(",
            [
                $"{Code.Input} variables",
                $"{Code.Output} objectives",
                $"{Code.Output} constraints",
                withToken ? $"{Code.Token} token" : null,
            ],
            ") =>");
        code.Continue($"{problem.Type.FullName}.Evaluate({arguments});");
    }

    private static void WritePoint(CodeWriter code, ProblemModel problem)
    {
        IReadOnlyList<VariableModel> variables = problem.Variables;
        string access = variables.Any(variable => variable.IsInternal) ? "internal" : "public";
        var parameters = variables.Select(variable => $"{variable.Type} {Identifiers.Escape(variable.Name)}");
        code.Summary("Returns the numbers of one point, as <c>Evaluate</c> and <c>StartingPoints</c> take them.");
        code.Method($"{access} static double[] Point", parameters, () =>
        {
            foreach (VariableModel vector in variables.Where(variable => variable.Length is { Member: null }))
            {
                code.Line(Code.RequireLength(Identifiers.Escape(vector.Name), vector.Length!.Constant));
            }

            foreach (string check in variables.Select(GroupCheck).OfType<string>())
            {
                code.Line($"global::MOoFA.VariableGroup.{check};");
            }

            code.Wrap("return [", variables.Select(Elements), "];");
        });
    }

    /// <summary>A sum that comes from the context cannot be checked here, since <c>Point</c> is static.</summary>
    private static string? GroupCheck(VariableModel variable)
    {
        string arguments = $"{Code.Text(variable.Name)}, [{Elements(variable)}]";
        string exactly = variable.Kind == VariableKind.Real ? "false" : "true";
        return variable.IsPermutation ? $"RequirePermutation({arguments})"
            : variable.Sum is { Member: null } sum
                ? $"RequireSum({arguments}, {Code.Number(sum.Constant)}, exactly: {exactly})"
            : null;
    }

    private static string Elements(VariableModel variable)
    {
        string name = Identifiers.Escape(variable.Name);
        return variable.Length is null ? Code.ToDouble(name, variable.Type)
            : variable.Kind == VariableKind.Flag
                ? $".. global::System.Array.ConvertAll({name}.ToArray(), static flag => flag ? 1 : 0)"
            : variable.Kind == VariableKind.Choice
                ? $".. global::System.Array.ConvertAll({name}.ToArray(), static choice => (double)choice)"
            : $".. {name}";
    }
}
