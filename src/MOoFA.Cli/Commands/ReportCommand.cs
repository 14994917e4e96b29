using System.CommandLine;
using MOoFA.Analysis;

namespace MOoFA.Cli;

internal sealed class ReportCommand : Command
{
    private const string UsualPath = "report.html";

    private readonly Argument<string[]> _paths = new("files")
    {
        Description = "Fronts as CSV, text or JSON, or - for stdin.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "file",
        Description = $"Where to save the page, or - for stdout. By default {UsualPath}.",
    };

    private readonly Option<string> _title = OptionKinds.Text("--title", "text", "The page's heading.");
    private readonly FrontFiles _files = new();

    public ReportCommand()
        : base("report", "Write an interactive HTML report of one or several saved fronts.")
    {
        Add(_paths);
        this.AddAll([_output, _title, .. _files.All]);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(_paths);
        string output = parsed.GetValue(_output) ?? UsualPath;
        if (output != "-" && paths.Any(path => path.Length > 0 && RealPath.Of(path) == RealPath.Of(output)))
        {
            throw new UsageException($"The report would replace the front '{output}'. Give another --output.");
        }

        FrontTable[] fronts = [.. paths.SelectMany(path => _files.ReadFronts(parsed, path))];
        var options = new ReportOptions
        {
            Title = parsed.GetValue(_title) ?? string.Join(", ", fronts.Select(front => front.Name).Distinct()),
            ReferenceFront = _files.ReadReference(parsed, fronts[0]),
        };

        // Runs of one problem have one name, and only their files tell them apart.
        if (fronts.DistinctBy(front => front.Name).Count() < fronts.Length)
        {
            fronts = [.. fronts.Select(front =>
                front with { Name = _files.ByRun(parsed) ? $"{front.Source}, run {front.Run}" : front.Source! })];
        }

        foreach (FrontTable front in fronts)
        {
            foreach (StoryFinding finding in front.Story?.Value.Findings ?? [])
            {
                Terminal.Tell($"{front.Name}: {finding.Message}");
            }
        }

        if (output == "-")
        {
            Terminal.WriteData(writer => FrontReport.Write(writer, fronts, options));
        }
        else
        {
            FrontReport.Save(output, fronts, options);
            Terminal.Tell($"Saved {output}");
        }

        return ExitCode.Success;
    }
}
