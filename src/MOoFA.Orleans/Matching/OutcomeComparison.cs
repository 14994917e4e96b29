using MOoFA.Orleans.Grains;
using static System.FormattableString;

namespace MOoFA.Orleans.Matching;

/// <summary>Compares two evaluations of one point, in the outputs that must repeat.</summary>
internal sealed class OutcomeComparison(ProblemDefinition definition)
{
    // Math.Sin and its kin differ in the last bit between systems, and a formula can magnify that.
    private const double RelativeTolerance = 1e-9;
    private const double AbsoluteTolerance = 1e-14;

    private readonly bool _hasNoise = definition.Objectives.Any(objective => objective.IsNoisy);

    public bool HasOutputsToCompare => definition.Objectives.Any(objective => !objective.IsNoisy);

    /// <summary>Whether an evaluation gave its objectives. A caller that fails may only lack a simulator.</summary>
    public static bool IsSound(Outcome outcome) => outcome.Objectives?.All(double.IsFinite) == true;

    public bool AreAlike(Outcome first, Outcome second) =>
        first.Kind == second.Kind && (first.Kind != OutcomeKind.Values || Difference(first, second) is null);

    /// <summary>Says how a silo's answer differs from a sound one, or returns null if it does not.</summary>
    public string? Difference(Outcome caller, Outcome silo)
    {
        if (silo.Error is { } error)
        {
            return $"it throws {error.TypeName} ({error.Message.TrimEnd('.')}) where the caller does not";
        }

        // A constraint may read a noisy objective, and cannot be declared noisy itself.
        return definition.Objectives
            .Select((objective, k) =>
                objective.IsNoisy ? null : Difference(objective.Name, caller.Objectives![k], silo.Objectives![k]))
            .Concat(definition.Constraints.Select((constraint, i) =>
                _hasNoise ? null : Difference(constraint.Name, caller.Constraints![i], silo.Constraints![i])))
            .FirstOrDefault(difference => difference is not null);
    }

    private static string? Difference(string name, double caller, double silo) =>
        caller.Equals(silo)
        || (double.IsFinite(caller)
            && Math.Abs(caller - silo) <= (RelativeTolerance * Math.Abs(caller)) + AbsoluteTolerance)
            ? null
            : Invariant($"'{name}' is {caller} in the caller but {silo} on the silo");
}
