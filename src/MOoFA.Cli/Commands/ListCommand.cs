using System.CommandLine;
using MOoFA.Problems;

namespace MOoFA.Cli;

internal sealed class ListCommand : Command
{
    private readonly Destinations _destinations = new(Format.Table, Format.Markdown, Format.Csv);

    public ListCommand()
        : base("list", "List the benchmark problems.")
    {
        this.AddAll(_destinations.All);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        List<(string Path, Format Format)> files = _destinations.Files(parsed);
        var table = new TextTable(
            ["Name", "Variables", "Objectives", "Constraints", "Description"],
            [.. Benchmarks.All.Append(Benchmarks.Tour()).Select(problem => new object?[]
            {
                problem.Name,
                problem.Definition.Variables.Count,
                problem.Definition.Objectives.Count,
                problem.Definition.Constraints.Count,
                problem.Description,
            })]);
        TextTable.Print(_destinations.Chosen(parsed) ?? Format.Table, table);
        return Destinations.Save(files, (path, format) => TextTable.Save(path, format, table))
            ? ExitCode.Success
            : ExitCode.Failure;
    }
}
