using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ClusterSample;

/// <summary>This program, started again as a silo.</summary>
public sealed class SiloProcess : IAsyncDisposable
{
    private const int LinesKept = 20;

    private readonly Process _process;
    private readonly TaskCompletionSource _ready = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ConcurrentQueue<string> _lastLines = [];

    public SiloProcess(Membership membership, int port, int gatewayPort, int slots)
    {
        (Port, GatewayPort) = (port, gatewayPort);
        string[] clustering =
            membership.Redis is null ? ["--primary-port", $"{membership.PrimaryPort}"] : ["--redis", membership.Redis];
        _process = Process.Start(ThisProgram(
        [
            "silo", "--stop-with-input", "--cluster-id", membership.ClusterId, .. clustering,
            "--port", $"{port}", "--gateway-port", $"{gatewayPort}", "--slots", $"{slots}",
        ]))!;
        _process.OutputDataReceived += (_, line) => Hear(line.Data);
        _process.ErrorDataReceived += (_, line) => Hear(line.Data);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
        Ready = WaitUntilReadyAsync();
    }

    public int Port { get; }

    public int GatewayPort { get; }

    public Task Ready { get; }

    /// <summary>How to run this program with its three standard streams redirected.</summary>
    public static ProcessStartInfo ThisProgram(IEnumerable<string> arguments)
    {
        // The runtime lies in shared/Microsoft.NETCore.App/<version> beside the host, which need not be on the path.
        string host = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet");
        return new ProcessStartInfo(Path.GetFullPath(host), [typeof(SiloProcess).Assembly.Location, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
    }

    /// <summary>Ends the process at once, as a crash would.</summary>
    public void Kill() => _process.Kill();

    public async ValueTask DisposeAsync()
    {
        _process.StandardInput.Close();
        await _process.WaitForExitAsync().WaitAsync(TimeSpan.FromSeconds(15))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _process.Kill();
        await _process.WaitForExitAsync();
        _process.Dispose();
    }

    private async Task WaitUntilReadyAsync()
    {
        if (await Task.WhenAny(_ready.Task, _process.WaitForExitAsync()) != _ready.Task)
        {
            throw new InvalidOperationException($"The silo on port {Port} did not start:\n{string.Join('\n', _lastLines)}");
        }
    }

    private void Hear(string? line)
    {
        if (line?.StartsWith(SiloHost.ReadyLine, StringComparison.Ordinal) == true)
        {
            _ready.TrySetResult();
        }
        else if (line is not null && !line.TrimStart().StartsWith("at ", StringComparison.Ordinal))
        {
            _lastLines.Enqueue(line);
            if (_lastLines.Count > LinesKept)
            {
                _lastLines.TryDequeue(out _);
            }
        }
    }
}
