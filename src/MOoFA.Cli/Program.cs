using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;
using MOoFA;
using MOoFA.Analysis;
using MOoFA.Cli;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
using var utf8 = new Utf8Console();

// A RootCommand would take its name from the assembly, which is not what users type.
var moofa = new Command("moofa", "Solve benchmarks, run studies, and score or plot anyone's Pareto front.")
{
    new ListCommand(),
    new SolveCommand(),
    new StudyCommand(),
    new PaperCommand(),
    new ScoreCommand(),
    new ReportCommand(),
    new HelpOption(),
    new VersionOption(),
};

try
{
    ParseResult parsed = CommandLine.Parse(moofa, args);
    return parsed.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (Exception error) when (error is UsageException or FrontFormatException or ArgumentException
    or IOException or UnauthorizedAccessException or SolverException)
{
    Terminal.Error(error);
    return error is UsageException or ArgumentException ? ExitCode.Usage : ExitCode.Failure;
}
