using MOoFA.Testing;

namespace MOoFA.Cli.Tests;

/// <summary>Runs the real tool in an empty folder, under a culture with decimal commas.</summary>
public abstract class ToolTests : IDisposable
{
    protected TempFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected ChildProcess Moofa(string arguments) => new(
        Folder.Root,
        [
            ChildProcess.Dotnet,
            Path.Combine(AppContext.BaseDirectory, "MOoFA.Cli.dll"),
            .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ])
    {
        Variables = { ["LC_ALL"] = "de_DE.UTF-8" },
    };

    protected async Task<string> OutputOf(string arguments) => (await Moofa(arguments).RunAsync()).Succeeded();
}
