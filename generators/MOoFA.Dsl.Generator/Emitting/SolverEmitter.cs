using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes <c>Problem.Solver</c>, which adds typed overloads to the engine's solver.</summary>
internal static class SolverEmitter
{
    public static void Write(CodeWriter code, ProblemModel problem)
    {
        code.Summary("A run of this problem that the caller drives.");
        code.Block("public sealed class Solver : global::MOoFA.Solver<Problem, Solution>", () =>
        {
            code.Line("internal Solver(Problem problem, global::MOoFA.SolverOptions? options)");
            code.Block("    : base(problem, options)", () => { });

            // With only a span or two, the overload would hide the inherited one that takes objectives and constraints.
            if (problem.Outputs.Count > 2 || problem.Outputs.Any(output => output.Count is null))
            {
                WriteTell(code, problem);
            }

            if (problem.Context is not null)
            {
                code.Summary("Starts again over other data, reusing the solver's memory.");
                code.Param("context", SolveEmitter.ContextDoc);
                code.Param("seed", "The seed of the new run.");
                code.Param("startFromFront", "Whether the new run starts from the current front.");
                code.Wrap(
                    $"{problem.Access} void Reset(",
                    [$"{problem.Context.Type} context", "long? seed = null", "bool startFromFront = false"],
                    ") =>");
                code.Continue("base.Reset(new Problem(context), seed, startFromFront);");
            }
        });
    }

    private static void WriteTell(CodeWriter code, ProblemModel problem)
    {
        var names = new NameScope(["trial"]);
        List<OutputModel> outputs = [.. problem.Outputs.OrderBy(output => output.Objective is null)];
        List<(OutputModel Output, string Name)> parameters =
            [.. outputs.Zip(names.ClaimAll(outputs.Select(output => Identifiers.Camel(output.Name))), (a, b) => (a, b))];

        code.Summary("Reports the objectives, and then the constraints, of a trial that <c>Ask</c> gave.");
        code.Param("trial", "The trial that was evaluated.");
        parameters.ForEach(parameter => code.Param(parameter.Name, $"The value of <c>{parameter.Output.Name}</c>."));
        IEnumerable<string> declared = parameters.Select(parameter => $"{parameter.Output.Type} {parameter.Name}");
        code.Method("public void Tell", ["global::MOoFA.Trial<Solution> trial", .. declared], () =>
        {
            foreach ((OutputModel output, string name) in parameters.Where(part => part.Output.Count is not null))
            {
                code.Line(Code.RequireLength(name, output.Width));
            }

            string objectives = Gather("objectives", output => output.Objective?.Index);
            string constraints = Gather("constraints", output => output.Constraint?.Index);
            code.Line($"base.Tell(trial, {objectives}, {constraints});");
        });

        string Gather(string role, Func<OutputModel, int?> index)
        {
            var parts = parameters.FindAll(part => index(part.Output) is not null);
            parts = [.. parts.OrderBy(part => index(part.Output))];
            if (parts.All(part => part.Output.Count is null))
            {
                return $"[{Code.List(parts.Select(part => Code.ToDouble(part.Name, part.Output.Type)))}]";
            }

            // A collection expression that spreads a span would allocate.
            string buffer = names.Claim(role);
            code.Line($"{Code.Output} {buffer} = stackalloc double[{parts.Sum(part => part.Output.Width)}];");
            parts.ForEach(part => code.Line(
                Code.Store(part.Name, Code.Slot(buffer, index(part.Output)!.Value, part.Output.Count), part.Output)));
            return buffer;
        }
    }
}
