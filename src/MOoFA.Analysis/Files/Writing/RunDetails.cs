using System.Globalization;

namespace MOoFA.Analysis;

/// <summary>The facts about a run that exports keep. Times and paths are left out, so one seed gives one file.</summary>
internal static class RunDetails
{
    public const string OptionPrefix = "options.";

    public static IEnumerable<(string Key, object? Value)> Outcome(SolverResult result) =>
    [
        ("algorithm", result.Options.Algorithm.ToString()),
        ("seed", result.Seed),
        ("evaluations", result.Evaluations),
        ("failedEvaluations", result.FailedEvaluations),
        ("iterations", (long)result.Iterations),
        ("stopReason", result.StopReason.ToString()),
        ("feasible", result.IsFeasible),
    ];

    public static bool IsFeasible(IReadOnlyDictionary<string, string> details) =>
        details.GetValueOrDefault("feasible") != "false";

    /// <summary>The options that shape a result, where they were set.</summary>
    public static IEnumerable<(string Key, object? Value)> Options(SolverOptions options)
    {
        PaperOptions? paper = options.Algorithm is Algorithm.Adaptive or Algorithm.Surrogate ? null : options.Paper;
        (string Key, object? Value)[] all =
        [
            ("maxEvaluations", options.MaxEvaluations),
            ("maxIterations", (long?)options.MaxIterations),
            ("timeLimitSeconds", options.TimeLimit?.TotalSeconds),
            ("gapTolerance", options.GapTolerance),
            ("stallEvaluations", options.StallEvaluations),
            ("populationSize", (long?)options.PopulationSize),
            ("maxFrontSize", (long?)options.MaxFrontSize),
            ("onException", options.OnException.ToString()),
            ("startingPointCount", (long?)options.StartingPoints?.Count),
            ("beta0", paper?.Beta0),
            ("alphaMax", paper?.AlphaMax),
            ("alphaMin", paper?.AlphaMin),
            ("gammaMin", paper?.GammaMin),
            ("gammaMax", paper?.GammaMax),
            ("weights", paper?.Weights),
            ("oneDrawPerMove", paper is { OneDrawPerMove: true } ? true : null),
        ];
        return all.Where(option => option.Value is not null);
    }

    public static IReadOnlyDictionary<string, string> AsText(SolverResult result) => Outcome(result)
        .Concat(Options(result.Options).Select(option => (Key: OptionPrefix + option.Key, option.Value)))
        .ToDictionary(detail => detail.Key, detail => AsText(detail.Value))
        .AsReadOnly();

    private static string AsText(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",
        IReadOnlyList<double> numbers => string.Join(' ', numbers.Select(number => AsText(number))),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
