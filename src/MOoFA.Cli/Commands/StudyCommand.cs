using System.CommandLine;
using MOoFA.Analysis;

namespace MOoFA.Cli;

internal sealed class StudyCommand : Command
{
    private const long UsualEvaluations = 25_000;

    private readonly Repetitions _runs = new([Algorithm.Adaptive, Algorithm.Paper], usualSeeds: 11);
    private readonly Option<long?> _evaluations =
        OptionKinds.Number("--evaluations", $"For each run. By default {UsualEvaluations}.", 1L);
    private readonly Option<string> _indicator =
        OptionKinds.Text("--indicator", "name", $"One of {Names.All<Indicator>()}.");
    private readonly Option<int?> _variables = OptionKinds.Number("--variables", "Where the size can vary.", 1);
    private readonly Option<int?> _objectives = OptionKinds.Number("--objectives", "For DTLZ1 to DTLZ7.", 1);
    private readonly Destinations _destinations = new(Format.Table, Format.Markdown, Format.Csv);

    public StudyCommand()
        : base("study", "Run problems × algorithms × seeds, and test each algorithm against the first.")
    {
        this.AddAll([.. _runs.All, _evaluations, _indicator, _variables, _objectives, .. _destinations.All]);
        SetAction(Run);
    }

    private static TextTable Tabulate(StudyResult result, long evaluations, Format format)
    {
        Study study = result.Study;
        bool estimated = result.Rows.Any(row => row.Runs.Any(run => run.IsEstimate));
        var table = new TextTable(
            ["Problem", "Algorithm", "Runs", "Median", "Q1", "Q3", "p (Holm)", "Verdict"],
            [.. result.Rows.Select(row => new object?[]
            {
                row.Problem, row.Algorithm, row.Runs.Count, row.Scores.Median,
                row.Scores.LowerQuartile, row.Scores.UpperQuartile,
                row.AdjustedPValue, row.Verdict == Verdict.None ? null : Names.Of(row.Verdict),
            })])
        {
            Title = $"{study.Indicator}{(estimated ? " (estimated)" : "")} on the true front's scale "
                + $"after {evaluations:N0} evaluations; "
                + $"{(study.Indicator == Indicator.Hypervolume ? "larger" : "smaller")} is better. "
                + $"Rank-sum tests against {study.Algorithms[0].Name}.",
        };

        // CSV has no title, so each row says what it measures.
        return format != Format.Csv ? table : new TextTable(
            [.. table.Headings, "Mean", "Indicator", "Estimated", "Evaluations"],
            [.. table.Rows.Zip(result.Rows, object?[] (cells, row) =>
            [
                .. cells, row.Scores.Mean, Names.Of(study.Indicator),
                row.Runs.Any(run => run.IsEstimate) ? "true" : "false", evaluations,
            ])]);
    }

    private int Run(ParseResult parsed)
    {
        long evaluations = parsed.GetValue(_evaluations) ?? UsualEvaluations;
        List<(string Path, Format Format)> files = _destinations.Files(parsed);
        var study = new Study
        {
            Indicator = Names.Parse<Indicator>(parsed.GetValue(_indicator) ?? nameof(Indicator.Hypervolume)),
            Algorithms = [.. _runs.Algorithms(parsed).Select(algorithm =>
                new StudyAlgorithm(
                    Names.Of(algorithm), new() { Algorithm = algorithm, MaxEvaluations = evaluations }))],
            Problems = [.. _runs.Problems(parsed).Select(name =>
                Names.Problem(name, parsed.GetValue(_variables), parsed.GetValue(_objectives)).ToStudyProblem())],
            Seeds = _runs.Seeds(parsed),
            FirstSeed = _runs.FirstSeed(parsed),
            Parallelism = _runs.Threads(parsed),
        };

        using var task = new LongTask();
        StudyResult result = task.Run("Study", (report, interruption) =>
            (study with { Progress = new DirectProgress<double>(report) }).Run(interruption));
        Format printed = _destinations.Chosen(parsed) ?? Format.Table;
        TextTable.Print(printed, Tabulate(result, evaluations, printed));
        return task.Outcome(Destinations.Save(
            files, (path, format) => TextTable.Save(path, format, Tabulate(result, evaluations, format))));
    }
}
