using System.CommandLine;
using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Cli;

internal sealed class PaperCommand : Command
{
    private const string UsualFigures = "moofa-paper.html";

    private readonly Repetitions _runs = new([.. new PaperTables().Algorithms], new PaperTables().Seeds);
    private readonly Destinations _destinations = new(Format.Table, Format.Markdown, Format.Csv);
    private readonly Option<string> _report =
        OptionKinds.Text("--report", "file", $"Where to save Figures 1 to 3. By default {UsualFigures}.");
    private readonly Option<bool> _noReport = new("--no-report") { Description = "Leave the figures out." };

    public PaperCommand()
        : base("paper", "Repeat the paper's experiments: its Tables 3 and 4, and its Figures 1 to 3 as a report.")
    {
        this.AddAll([.. _runs.All, .. _destinations.All, _report, _noReport]);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var experiments = new PaperTables
        {
            Problems = _runs.Problems(parsed),
            Algorithms = _runs.Algorithms(parsed),
            BothReadingsOfZdt4 = true,
            Seeds = _runs.Seeds(parsed),
            FirstSeed = _runs.FirstSeed(parsed),
            Parallelism = _runs.Threads(parsed),
        };
        List<(string Path, Format Format)> files = _destinations.Files(parsed);
        if (!parsed.GetValue(_noReport))
        {
            files.Add((parsed.GetValue(_report) ?? UsualFigures, Format.Html));
            SafeFile.CheckWritable(files[^1].Path);
        }

        using var task = new LongTask();
        IReadOnlyList<PaperRow> rows = task.Run("Paper", (report, interruption) =>
            (experiments with { Progress = new DirectProgress<double>(report) }).Run(interruption));
        Format printed = _destinations.Chosen(parsed) ?? Format.Table;
        TextTable.Print(printed, PaperOutput.Tables(rows, printed));
        return task.Outcome(Destinations.Save(files, (path, format) =>
        {
            if (format == Format.Html)
            {
                PaperOutput.SaveFigures(path, rows);
            }
            else
            {
                TextTable.Save(path, format, PaperOutput.Tables(rows, format));
            }
        }));
    }
}
