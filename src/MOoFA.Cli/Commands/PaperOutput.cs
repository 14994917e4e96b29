using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Cli;

/// <summary>Lays out the repeated experiments as the paper does, beside what it printed.</summary>
internal static class PaperOutput
{
    private static readonly Column[] Names =
        [new("Problem", line => line.Problem), new("Algorithm", line => line.Algorithm)];

    private static readonly Column[] Table3 =
    [
        .. Measure("GD2", row => row.Gd2, figures => figures.Gd2),
        new("ND mean", line => (int?)line.Ours?.FrontSize.Mean),
        new("ND paper", line => line.Published?.FrontSize),
    ];

    private static readonly Column[] Table4 =
    [
        .. Measure("GD1", row => row.Gd1, figures => figures.Gd1),
        .. Measure("IGD", row => row.Igd, figures => figures.Igd),
    ];

    private static readonly Column[] Beyond =
    [
        new("Runs", line => line.Ours?.Runs),
        new("Failed", line => line.Ours?.FailedRuns),
        new("Evaluations", line => (long?)line.Ours?.Evaluations.Mean),
        new("Dense GD1 median", line => line.Ours?.DenseGd1.Median),
        new("Dense GD2 median", line => line.Ours?.DenseGd2.Median),
    ];

    public static TextTable[] Tables(IReadOnlyList<PaperRow> rows, Format format)
    {
        Line[] lines = [.. rows.GroupBy(row => row.Problem).SelectMany(problem => problem
            .Select(row => new Line(row.Problem, row.Label + ReadingOf(row), row, row.Published))
            .Concat(PublishedFigures.All
                .Where(figures => figures.Problem == problem.Key && problem.All(row => row.Label != figures.Algorithm))
                .Select(figures => new Line(figures.Problem, figures.Algorithm, null, figures))))];
        return format == Format.Csv
            ? [Tabulate(null, [.. Table3, .. Table4, .. Beyond], lines)]
            :
            [
                Tabulate("Table 3: GD2, and the number of non-dominated points (ND).", Table3, lines),
                Tabulate("Table 4: GD1 and IGD.", Table4, lines),
                Tabulate("Not in the paper: runs that missed the front, and GD to 100,000 points.", Beyond, lines),
            ];
    }

    public static void SaveFigures(string path, IReadOnlyList<PaperRow> rows)
    {
        PaperRow[] drawable = [.. rows.Where(row => row.Best.Definition.Objectives.Count == 2)];
        PaperRow[] usual = [.. drawable.Where(row => PaperTables.FigureProblems.Contains(row.Problem))];
        FigureReport.Save(
            path,
            "The MOoFA paper's figures, repeated",
            "Each plot shows the run with the lowest GD₂ in blue, over the true front in amber.",
            (usual.Length > 0 ? usual : drawable)
                .GroupBy(row => row.Algorithm)
                .Select(figure => new Figure(TitleOf(figure.First()), [.. figure.Select(PanelOf)])));
    }

    private static string ReadingOf(PaperRow row) => row.OneDrawPerMove ? " (one draw)" : "";

    private static string TitleOf(PaperRow row) => row.Algorithm switch
    {
        Algorithm.PaperRank => "Figure 1: ",
        Algorithm.Paper => "Figure 2: ",
        Algorithm.PaperDominated => "Figure 3: ",
        _ => "Not in the paper: ",
    } + row.Label;

    private static FigurePanel PanelOf(PaperRow row) => new(
        row.Problem + ReadingOf(row),
        $"{row.Best.Designs.Count:N0} points, seed {row.Best.Seed}",
        row.Best,
        Benchmarks.Get(row.Problem).ReferenceFront(500));

    private static Column[] Measure(
        string name, Func<PaperRow, Summary> ours, Func<PublishedFigures, double?> published) =>
    [
        new($"{name} mean", line => line.Ours is null ? null : ours(line.Ours).Mean),
        new($"{name} median", line => line.Ours is null ? null : ours(line.Ours).Median),
        new($"{name} paper", line => line.Published is null ? null : published(line.Published)),
    ];

    private static TextTable Tabulate(string? title, Column[] figures, Line[] lines) => new(
        [.. Names.Concat(figures).Select(column => column.Heading)],
        [.. lines
            .Where(line => figures.Any(column => column.Read(line) is not null))
            .Select(line => Names.Concat(figures).Select(column => column.Read(line)).ToArray())])
    {
        Title = title,
        NumberFormat = "0.00e+00",
    };

    private sealed record Line(string Problem, string Algorithm, PaperRow? Ours, PublishedFigures? Published);

    private sealed record Column(string Heading, Func<Line, object?> Read);
}
