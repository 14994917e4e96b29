namespace MOoFA.Problems;

/// <summary>
/// One algorithm's means on one problem, as printed in the paper's Tables 3 and 4. Null where it has none.
/// </summary>
/// <param name="Problem">The problem's name.</param>
/// <param name="Algorithm">
/// The algorithm's name in the paper. It quotes the figures of all but its own from earlier work.
/// </param>
/// <param name="Gd2">GD₂, from Table 3.</param>
/// <param name="FrontSize">The number of non-dominated points, from Table 3.</param>
/// <param name="Gd1">GD₁, from Table 4.</param>
/// <param name="Igd">IGD, from Table 4.</param>
public sealed record PublishedFigures(
    string Problem, string Algorithm, double? Gd2, int? FrontSize, double? Gd1, double? Igd)
{
    /// <summary>Every figure of both tables. The paper gives none for MOoFA-dom.</summary>
    public static IReadOnlyList<PublishedFigures> All { get; } =
    [
        new("SCH", "MOoFA", 2.57e-04, 2977, 5.40e-03, 1.24e-03),
        new("FON", "MOoFA", null, null, 8.57e-03, 3.47e-03),
        new("KUR", "MOoFA", null, null, 3.51e-02, 3.78e-02),
        new("POL", "MOoFA", null, null, 1.12e-02, 1.57e+04),
        new("ZDT1", "MOoFA", 2.09e-05, 3325, 8.42e-04, 3.57e-04),
        new("ZDT2", "MOoFA", 1.35e-05, 3517, 7.11e-04, 6.12e-02),
        new("ZDT3", "MOoFA", 1.98e-05, 2639, 8.22e-04, 1.06e-01),
        new("ZDT4", "MOoFA", 6.59e-01, 1033, 1.02e+01, 8.23e+00),
        new("ZDT6", "MOoFA", 1.59e-04, 4402, 9.03e-04, 5.81e-04),
        new("SCH", "MOoFA-rank", 2.37e-04, 3314, 5.05e-03, 1.10e-03),
        new("FON", "MOoFA-rank", null, null, 9.50e-03, 3.57e-03),
        new("KUR", "MOoFA-rank", null, null, 3.37e-02, 4.15e-02),
        new("POL", "MOoFA-rank", null, null, 1.13e-02, 1.57e+04),
        new("ZDT1", "MOoFA-rank", 3.35e-05, 2644, 1.11e-03, 5.29e-04),
        new("ZDT2", "MOoFA-rank", 1.96e-05, 3360, 9.63e-04, 4.09e-04),
        new("ZDT3", "MOoFA-rank", 2.12e-05, 3110, 8.95e-04, 3.13e-04),
        new("ZDT4", "MOoFA-rank", 3.63e-01, 1201, 3.91e+00, 2.27e+00),
        new("ZDT6", "MOoFA-rank", 4.68e-03, 2033, 1.13e-02, 5.16e-03),
        .. Quoted("MOFA", gd2: [4.55e-06, 1.90e-04, 1.52e-04, 1.97e-04], gd1: []),
        .. Quoted("DEMO", gd2: [1.79e-04, 1.08e-03, 7.55e-04, 1.18e-03], gd1: []),
        .. Quoted(
            "SPEA",
            gd2: [5.17e-03, 1.78e-03, 1.34e-03, 4.75e-02],
            gd1: [3.40e-03, 1.80e-03, 1.34e-03, 4.75e-02, 7.34e+00, 2.21e-01, 1.26e-01, 4.56e-02, 3.78e-02]),
        .. Quoted(
            "NSGA-II",
            gd2: [5.73e-03, 3.33e-02, 7.24e-02, 1.14e-01],
            gd1: [3.39e-03, 3.35e-02, 7.24e-02, 1.15e-01, 5.13e-01, 2.97e-01, 1.93e-03, 2.90e-02, 1.56e-02]),
        .. Quoted(
            "PAES",
            gd2: [],
            gd1: [1.31e-03, 8.21e-02, 1.26e-01, 2.39e-02, 8.55e-01, 8.55e-02, 1.51e-01, 5.73e-02, 3.09e-02]),
    ];

    private static IEnumerable<PublishedFigures> Quoted(string algorithm, double?[] gd2, double?[] gd1)
    {
        string[] order = ["SCH", "ZDT1", "ZDT2", "ZDT3", "ZDT4", "ZDT6", "FON", "KUR", "POL"];
        return order.Take(Math.Max(gd2.Length, gd1.Length)).Select((problem, i) =>
            new PublishedFigures(problem, algorithm, gd2.ElementAtOrDefault(i), null, gd1.ElementAtOrDefault(i), null));
    }
}
