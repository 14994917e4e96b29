using System.Globalization;
using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Checks that a problem has enough parts, and no more than <c>SolverLimits</c> allows.</summary>
internal static class SizeRules
{
    public const int MaxVariables = 100_000;
    public const int MaxPermutationLength = 10_000;
    private const int MaxObjectives = 256;
    private const int MaxConstraints = 10_000;

    public static void Check(
        ProblemScope scope, NameTable names, List<VariableModel> variables, List<OutputModel> outputs)
    {
        Location start = scope.Methods[0].Location;
        if (scope.Methods.All(method => method.Objective is null))
        {
            scope.Findings.Add(Rules.IncompleteProblem, start, scope.Type.Name,
                "objective: mark one of its methods [Objective]");
        }
        else if (names.Variables.Count == 0 && !scope.Findings.HasErrors)
        {
            scope.Findings.Add(Rules.IncompleteProblem, start, scope.Type.Name,
                "variable: add a parameter such as [Bounds(0, 1)] double x");
        }

        CheckLimit(
            MaxVariables, "variables", variables.Select(variable => (variable.Name, variable.Length?.Constant ?? 1)));
        CheckLimit(MaxObjectives, "objectives", Sizes(outputs.Where(output => output.Objective is not null)));
        CheckLimit(MaxConstraints, "constraints", Sizes(outputs.Where(output => output.Constraint is not null)));

        void CheckLimit(int limit, string what, IEnumerable<(string Name, double Size)> parts)
        {
            double total = 0;
            if (parts.FirstOrDefault(part => (total += part.Size) > limit).Name is { } name)
            {
                Location location = names.MethodNamed(name)?.Location
                    ?? names.Variables.First(uses => uses.Key == name).First().Locations[0];
                scope.Findings.Add(
                    Rules.TooLarge, location, name, limit.ToString("N0", CultureInfo.InvariantCulture), what);
            }
        }
    }

    private static IEnumerable<(string, double)> Sizes(IEnumerable<OutputModel> outputs) =>
        outputs.Select(output => (output.Name, (double)output.Width));
}
