using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes <c>Problem.Describe</c> as calls to <c>ProblemBuilder</c>, which checks run-time bounds.</summary>
internal static class DescribeEmitter
{
    private const string Definition = "global::MOoFA.ProblemDefinition";
    private const string Signature = $"public {Definition} Describe()";

    public static void Write(CodeWriter code, ProblemModel problem)
    {
        List<ContextMember> members =
        [
            .. problem.Variables
                .SelectMany(variable => new[] { variable.Length, variable.Lower, variable.Upper, variable.Sum })
                .Select(quantity => quantity?.Member)
                .OfType<ContextMember>(),
        ];
        if (problem.HasErrors)
        {
            code.InheritDoc();
            code.Line($"{Signature} => {Code.Unfinished}");
        }
        else if (members.Count == 0)
        {
            code.Gap();
            WriteBuilder(code, problem, $"private static readonly {Definition} Definition =");
            code.InheritDoc();
            code.Line($"{Signature} => Definition;");
        }
        else
        {
            code.InheritDoc();
            code.Block(Signature, () =>
            {
                code.Line($"{problem.Context!.Type} context = _context;");
                foreach (string reference in members.SelectMany(member => member.References).Distinct())
                {
                    code.Line($"global::System.ArgumentNullException.ThrowIfNull({reference});");
                }

                WriteBuilder(code, problem, "return");
            });
        }
    }

    private static void WriteBuilder(CodeWriter code, ProblemModel problem, string start)
    {
        code.Line($"{start} new global::MOoFA.ProblemBuilder({Code.Text(problem.Type.Name)})");
        IEnumerable<string> calls = problem.Variables.SelectMany(Declare)
            .Concat(problem.Outputs.SelectMany(output => Declare(output, ReadsOf(problem, output))))
            .Concat(problem.IsAsync ? ["Async()"] : []);
        foreach (string call in calls)
        {
            code.Continue($".{call}");
        }

        code.Continue(".Build();");
    }

    private static IEnumerable<string> Declare(VariableModel variable)
    {
        string name = Code.Text(variable.Name);
        yield return DeclareValues(variable);
        if (variable.Unordered)
        {
            yield return $"Unordered({name})";
        }

        if (variable.Sum is not null)
        {
            yield return $"Sum({name}, {Bound(variable.Sum, isVector: false)})";
        }

        if (variable.ActiveWhen is { } activation)
        {
            yield return $"ActiveWhen({name}, {Code.Text(activation.Variable)}, {Numbers(activation.Values)})";
        }
    }

    private static string DeclareValues(VariableModel variable)
    {
        bool isVector = variable.Length is not null;
        string?[] values = variable.Kind switch
        {
            VariableKind.Flag => [],
            _ when variable.IsPermutation => [],
            _ when variable.Values.Count > 0 => [Numbers(variable.Values)],
            VariableKind.Choice =>
                [.. variable.Choices.Select(choice => $"({Code.Text(choice.Name)}, {Code.Number(choice.Value)})")],
            _ =>
            [
                Bound(variable.Lower, isVector),
                Bound(variable.Upper, isVector),
                variable.Log ? "log: true" : null,
                Named("step", variable.Step > 0 ? variable.Step : null),
            ],
        };
        string arguments =
            Code.List([Code.Text(variable.Name), isVector ? Code.Length(variable.Length!) : null, .. values]);
        string method = $"{variable.Kind}{(isVector ? "s" : "")}{(variable.Values.Count > 0 ? "Of" : "")}";
        return $"{(variable.IsPermutation ? "Permutation" : method)}({arguments})";
    }

    /// <summary>Lists the variables that an output reads, unless it reads them all.</summary>
    private static string? ReadsOf(ProblemModel problem, OutputModel output)
    {
        HashSet<string> read = problem.Calls.VariablesReadBy(output.Name);
        IEnumerable<string> names = problem.Variables.Select(variable => variable.Name);
        return names.All(read.Contains) ? null : $"[{Code.List(names.Where(read.Contains).Select(Code.Text))}]";
    }

    private static IEnumerable<string> Declare(OutputModel output, string? reads)
    {
        string? count = Named("count", output.Count);
        if (output.Objective is not null)
        {
            string direction = output.Objective.Maximize ? "Maximize" : "Minimize";
            yield return $"{direction}({Code.List(Code.Text(output.Name), count)})";
            if (output.Objective.IsNoisy)
            {
                yield return $"Noisy({Code.Text(output.Name)})";
            }

            if (reads is not null)
            {
                yield return $"Reads({Code.Text(output.Name)}, {reads})";
            }
        }

        if (output.Constraint is { } limits)
        {
            // Names are unique across a definition, so the constraint on an objective needs one of its own.
            string name = Code.Text(output.Objective is null ? output.Name : $"{output.Name} limit");
            string method = output.ElementType == "bool" ? "Condition"
                : limits.EqualTo is null ? "Constraint"
                : "Equality";
            string arguments = Code.List(
                name,
                Named("atLeast", limits.AtLeast),
                Named("atMost", limits.AtMost),
                Named("equalTo", limits.EqualTo),
                Named("tolerance", limits.Tolerance),
                count);
            yield return $"{method}({arguments})";
            if (limits.IsGuard)
            {
                yield return $"Guard({name})";
            }

            if (reads is not null)
            {
                yield return $"Reads({name}, {reads})";
            }
        }
    }

    private static string Bound(Quantity bound, bool isVector)
    {
        string value = bound.Member switch
        {
            null => Code.Number(bound.Constant),
            { IsSequence: false } member => Code.ToDouble(member.Expression, member.NumberType),
            { NumberType: "decimal" } member =>
                $".. global::System.Linq.Enumerable.Select({member.Expression}, decimal.ToDouble)",
            var member => $".. {member.Expression}",
        };
        return isVector ? $"[{value}]" : value;
    }

    private static string Numbers(IEnumerable<double> values) => $"[{Code.List(values.Select(Code.Number))}]";

    private static string? Named(string parameter, double? value) =>
        value is double number ? $"{parameter}: {Code.Number(number)}" : null;
}
