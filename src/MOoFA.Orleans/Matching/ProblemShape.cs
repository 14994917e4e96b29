using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace MOoFA.Orleans.Matching;

/// <summary>A problem's definition as labelled facts, which two processes can compare and a person can read.</summary>
internal static class ProblemShape
{
    private const int DifferencesShown = 5;

    private static readonly ConditionalWeakTable<ProblemDefinition, Dictionary<string, string>> Known = [];

    public static Dictionary<string, string> Of(ProblemDefinition definition) => Known.GetValue(definition, Describe);

    /// <summary>Says how two shapes differ, or returns null if they do not.</summary>
    public static string? Difference(Dictionary<string, string> caller, Dictionary<string, string> silo)
    {
        string[] labels = [.. caller.Keys.Union(silo.Keys).Where(label => Fact(caller, label) != Fact(silo, label))];
        IEnumerable<string> shown = labels.Take(DifferencesShown)
            .Select(label => $"{label} is {Fact(caller, label)} in the caller but {Fact(silo, label)} on the silo");
        string rest = labels.Length > DifferencesShown ? Invariant($"; and {labels.Length - DifferencesShown} more") : "";
        return labels.Length == 0 ? null : string.Join("; ", shown) + rest;
    }

    private static string Fact(Dictionary<string, string> shape, string label) => shape.GetValueOrDefault(label, "absent");

    private static Dictionary<string, string> Describe(ProblemDefinition definition)
    {
        var facts = new Dictionary<string, string> { ["the name"] = $"'{definition.Name}'" };
        Add("objective", definition.Objectives.Select(Describe));
        Add("constraint", definition.Constraints.Select(Describe));
        Add("variable", definition.Variables.Select(Describe));
        return facts;

        void Add(string role, IEnumerable<string> descriptions)
        {
            foreach ((int index, string description) in descriptions.Index())
            {
                facts.Add(Invariant($"{role} {index + 1}"), description);
            }
        }
    }

    private static string Describe(ObjectiveInfo objective) =>
        $"'{objective.Name}' ({(objective.Maximize ? "maximised" : "minimised")})";

    private static string Describe(ConstraintInfo constraint)
    {
        string kind = constraint.IsCondition ? "condition" : constraint.IsEquality ? "equality" : "limit";
        string guard = constraint.IsGuard ? ", guard" : "";
        return Invariant($"'{constraint.Name}' ({kind}, {constraint.AtLeast} to {constraint.AtMost}{guard})");
    }

    private static string Describe(VariableInfo variable)
    {
        string values = variable.Choices.Count > 0
            ? string.Join(", ", variable.Choices.Select(choice => Invariant($"{choice.Name} = {choice.Value}")))
            : variable.Values.Count > 0 ? $"one of {string.Join(", ", variable.Values.Select(variable.Format))}"
            : Invariant($"{variable.Lower} to {variable.Upper}");
        string scale = (variable.Log ? ", log" : "") + (variable.Step != 0 ? Invariant($", step {variable.Step}") : "");
        return $"'{variable.Name}' ({variable.Kind.ToString().ToLowerInvariant()}, {values}{scale}{Ties(variable)})";
    }

    private static string Ties(VariableInfo variable)
    {
        string group = variable.Group switch
        {
            null => variable.Unordered ? ", unordered" : "",
            { Sum: double sum } => Invariant($", in a sum of {sum}"),
            _ => ", in a permutation",
        };
        return variable.ActiveWhen is not { } activation ? group
            : Invariant($"{group}, active when variable {activation.Variable + 1} is ")
                + string.Join(" or ", activation.Values.Select(value => Invariant($"{value}")));
    }
}
