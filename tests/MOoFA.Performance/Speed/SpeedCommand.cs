using System.CommandLine;

namespace MOoFA.Performance;

internal static class SpeedCommand
{
    private static readonly Dictionary<string, Action> Sections = new()
    {
        ["runs"] = WholeRuns.Print,
        ["kinds"] = KindsOfRun.Print,
        ["scaling"] = Scaling.Print,
        ["evaluate"] = GeneratedCode.Print,
        ["embedding"] = Embedding.Print,
    };

    public static Command Create()
    {
        var sections = new Argument<string[]>("sections")
        {
            Description = "The tables to print; all by default. Only 'runs' and 'kinds' need pagmo.",
        }.AcceptOnlyFromAmong([.. Sections.Keys]);
        var command =
            new Command("speed", "Times whole runs of ours, of pagmo's three, and of a bare loop.") { sections };
        command.SetAction(parsed =>
        {
            foreach (string name in parsed.GetValue(sections) is { Length: > 0 } chosen ? chosen : [.. Sections.Keys])
            {
                Sections[name]();
            }
        });
        return command;
    }
}
