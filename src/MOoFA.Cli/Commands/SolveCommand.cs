using System.CommandLine;
using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Cli;

internal sealed class SolveCommand : Command
{
    private const double LongestSeconds = 1e9;

    private readonly Argument<string> _name = new("name") { Description = "A problem from 'moofa list'." };
    private readonly Option<string> _algorithm =
        OptionKinds.Text("--algorithm", "name", $"One of {Names.All<Algorithm>()}.");
    private readonly Option<long?> _seed =
        OptionKinds.Number("--seed", "Repeats a run. By default a fresh one.", long.MinValue);
    private readonly Option<long?> _evaluations =
        OptionKinds.Number("--evaluations", "The most evaluations. By default 25000.", 1L);
    private readonly Option<int?> _iterations = OptionKinds.Number("--iterations", "The most iterations.", 0);
    private readonly Option<double?> _seconds = OptionKinds.Number("--time-limit", "The most seconds.", 0.001);
    private readonly Option<int?> _population = OptionKinds.Number("--population", "The number of fireflies.", 1);
    private readonly Option<int?> _frontSize = OptionKinds.Number("--front-size", "The most designs to keep.", 1);
    private readonly Option<int?> _variables = OptionKinds.Number("--variables", "Where the size can vary.", 1);
    private readonly Option<int?> _objectives = OptionKinds.Number("--objectives", "For DTLZ1 to DTLZ7.", 1);
    private readonly Option<string> _start = OptionKinds.Text("--start", "file", "An exported front to start from.");
    private readonly Destinations _destinations = new(Format.Csv, Format.Json, Format.Html);

    public SolveCommand()
        : base("solve", "Solve a benchmark problem. Redirected, it writes the front as CSV.")
    {
        Add(_name);
        this.AddAll(_algorithm, _seed, _evaluations, _iterations, _seconds, _population, _frontSize);
        this.AddAll([_variables, _objectives, _start, .. _destinations.All]);
        SetAction(Run);
    }

    private static void Write(Stream stream, Format format, SolverResult result, ReportOptions report)
    {
        if (format == Format.Json)
        {
            result.WriteJson(stream);
            return;
        }

        using var writer = new StreamWriter(stream, leaveOpen: true);
        if (format == Format.Csv)
        {
            result.WriteCsv(writer);
        }
        else
        {
            FrontReport.Write(writer, [FrontTable.From(result)], report);
        }
    }

    private int Run(ParseResult parsed)
    {
        Benchmark problem =
            Names.Problem(parsed.GetRequiredValue(_name), parsed.GetValue(_variables), parsed.GetValue(_objectives));
        SolverOptions options = OptionsFor(problem, parsed);
        List<(string Path, Format Format)> files = _destinations.Files(parsed);
        Format? chosen = _destinations.Chosen(parsed);
        bool printsFront = _destinations.NamesStdout(parsed)
            || (files.Count == 0 && (chosen is not null || Console.IsOutputRedirected));

        using var task = new LongTask();
        SolverResult<Design> result = task.Run(problem.Name, (report, interruption) => problem.Solve(
            options with { Progress = new DirectProgress<SolverProgress>(progress => report(progress.Fraction)) },
            interruption));

        PointSet reference = problem.ReferenceFront();
        var page = new ReportOptions { Title = problem.Name, ReferenceFront = reference };
        bool saved = Destinations.Save(files, (path, format) =>
            SafeFile.Write(path, stream => Write(stream, format, result, page)));
        TextTable[] summary = SolveSummary.Of(problem, result, reference);
        if (printsFront)
        {
            Write(Console.OpenStandardOutput(), chosen ?? Format.Csv, result, page);
            TextTable.Write(Console.Error, Format.Table, summary);
        }
        else
        {
            TextTable.Print(Format.Table, summary);
        }

        return task.Outcome(saved);
    }

    private SolverOptions OptionsFor(Benchmark problem, ParseResult parsed) => new()
    {
        Algorithm = Names.Parse<Algorithm>(parsed.GetValue(_algorithm) ?? nameof(Algorithm.Adaptive)),
        Seed = parsed.GetValue(_seed),
        MaxEvaluations = parsed.GetValue(_evaluations),
        MaxIterations = parsed.GetValue(_iterations),
        TimeLimit = parsed.GetValue(_seconds) is double seconds
            ? TimeSpan.FromSeconds(Math.Min(seconds, LongestSeconds))
            : null,
        PopulationSize = parsed.GetValue(_population),
        MaxFrontSize = parsed.GetValue(_frontSize),
        StartingPoints = parsed.GetValue(_start) is string path
            ? FrontFiles.Read(path, new()).ToStartingPoints(problem.Definition)
            : null,
    };
}
