using System.Diagnostics;
using System.Text;

namespace MOoFA.Testing;

public sealed record Outcome(int ExitCode, string Output, string Errors)
{
    /// <summary>Returns the output of a program that must have succeeded.</summary>
    public string Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}\n{Output}\n{Errors}");
        return Output;
    }
}

/// <summary>A program to run to its end, with all three streams redirected.</summary>
public sealed record ChildProcess(string Folder, params string[] Command)
{
    public static string Dotnet { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public string Input { get; init; } = "";

    public Dictionary<string, string> Variables { get; init; } = [];

    /// <summary>Receives the process's id and each line of stderr as it comes.</summary>
    public Func<int, string, Task>? OnErrorLine { get; init; }

    public async Task<Outcome> RunAsync()
    {
        var start = new ProcessStartInfo(Command[0], Command[1..])
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach ((string name, string value) in Variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(15));
        using CancellationTokenRegistration stop = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        await process.StandardInput.WriteAsync(Input);
        process.StandardInput.Close();
        var errors = new StringBuilder();
        while (await process.StandardError.ReadLineAsync() is string line)
        {
            errors.Append(line).Append('\n');
            await (OnErrorLine?.Invoke(process.Id, line) ?? Task.CompletedTask);
        }

        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, (await output).ReplaceLineEndings("\n"), errors.ToString());
    }
}
