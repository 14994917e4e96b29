using System.Diagnostics;

namespace MOoFA.Tests.Support;

/// <summary>A running MOoFA.Dsl.TestChild. Disposing kills it.</summary>
internal sealed class Child : IDisposable
{
    private readonly Process _process;

    public Child(string[] arguments, params (string Name, string Value)[] environment)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(Scenario).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
        };

        // A killed process would leave its diagnostic socket behind.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        _process = Process.Start(start)!;
    }

    public bool HasExited => _process.HasExited;

    public Task<string?> ReadLineAsync() => _process.StandardOutput.ReadLineAsync().WaitAsync(Runs.Patience);

    public async Task<string[]> ReadAllLinesAsync()
    {
        string output = await _process.StandardOutput.ReadToEndAsync().WaitAsync(Runs.Patience);
        await _process.WaitForExitAsync();
        Assert.Equal(0, _process.ExitCode);
        return output.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
