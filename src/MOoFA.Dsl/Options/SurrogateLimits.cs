using static System.FormattableString;

namespace MOoFA;

/// <summary>The sizes that <see cref="Algorithm.Surrogate"/> takes.</summary>
internal static class SurrogateLimits
{
    public const int DefaultEvaluations = 100;
    public const int MaxEvaluations = 2_000;
    public const int MaxVariables = 100;
    public const int MaxObjectives = 12;
    public const int MaxConstraints = 100;

    /// <summary>Says what a run has too much of, as in "at most 100 variables, not 101"; null if nothing.</summary>
    public static string? FindExcess(ProblemDefinition definition, long? evaluations) =>
        definition.Variables.FirstOrDefault(variable => variable.Group is { IsPermutation: true }) is { } place
            ? $"no permutation, such as '{place.Group!.Name}'"
            : Excess(definition.VariableCount, MaxVariables, "variables")
                ?? Excess(definition.ObjectiveCount, MaxObjectives, "objectives")
                ?? Excess(definition.ConstraintCount, MaxConstraints, "constraints")
                ?? Excess(evaluations ?? 0, MaxEvaluations, "evaluations");

    public static void Check(SolverOptions options, ProblemDefinition definition)
    {
        if (options.Algorithm == Algorithm.Surrogate && FindExcess(definition, options.MaxEvaluations) is string excess)
        {
            throw new ArgumentException(
                $"Algorithm.Surrogate takes {excess}. Algorithm.Adaptive can solve '{definition.Name}' as it is.",
                options.MaxEvaluations > MaxEvaluations ? nameof(options.MaxEvaluations) : nameof(options.Algorithm));
        }
    }

    /// <summary>Whether a run of the default search was slow and short enough that a surrogate would pay.</summary>
    public static bool WouldSuit(SolverOptions options, ProblemDefinition definition, SolverProgress run) =>
        options.Algorithm == Algorithm.Adaptive && run.StopReason != StopReason.Exhausted
        && run.Evaluations > 0 && (options.MaxEvaluations ?? run.Evaluations) <= 1_000
        && run.Elapsed.TotalMilliseconds >= Math.Max(250, 10.0 * run.Evaluations / Math.Min(options.Parallelism, 8))
        && FindExcess(definition, options.MaxEvaluations) is null;

    private static string? Excess(long count, int most, string what) =>
        count > most ? Invariant($"at most {most:N0} {what}, not {count:N0}") : null;
}
