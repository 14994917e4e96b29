using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Text.RegularExpressions;
using ClusterSample;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Tests.Processes;

public sealed partial class SampleTests
{
    internal const string Identical = "The cluster's front is identical to the local one.";

    [Fact]
    public async Task The_sample_solves_on_two_silos_stops_them_and_prints_its_verdict_last()
    {
        (int exitCode, string[] lines) = await RunAsync();

        Assert.Equal((0, Identical), (exitCode, lines[^1]));
        int[] ports = SiloPorts(lines);
        Assert.Equal(2, ports.Length);
        Assert.Empty(Listening(ports));
    }

    [Fact]
    public async Task A_silo_binds_only_to_loopback_and_stops_when_its_parent_goes()
    {
        int[] ports = [FreePorts.Next(), FreePorts.Next()];
        using Process silo = Process.Start(SiloProcess.ThisProgram(
        [
            "silo", "--stop-with-input",
            "--port", $"{ports[0]}", "--primary-port", $"{ports[0]}", "--gateway-port", $"{ports[1]}",
        ]))!;
        try
        {
            await Until(() => Listening(ports).Length == 2);
            Assert.All(Listening(ports), listener => Assert.Equal(IPAddress.Loopback, listener.Address));

            // All that a silo sees of its parent's death.
            silo.StandardInput.Close();
            await silo.WaitForExitAsync().WaitAsync(Patience);
        }
        finally
        {
            silo.Kill();
        }
    }

    [Fact]
    public async Task The_sample_fails_when_the_fronts_differ()
    {
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(silo => silo
            .AddProblem<Bracket.Problem>()
            .UseEvaluationSlots(4)
            .AddIncomingGrainCallFilter(async call =>
            {
                await call.Invoke();
                if (call.Result is Outcome { Objectives: { } values } outcome)
                {
                    call.Result = outcome with { Objectives = [Math.BitIncrement(values[0]), values[1]] };
                }
            }));

        (int exitCode, string[] lines) =
            await RunAsync("solve", "--cluster-id", "tests", "--gateway-port", $"{cluster.Gateway}");

        Assert.Equal((1, "The cluster's front DIFFERS from the local one."), (exitCode, lines[^1]));
    }

    [Fact]
    public async Task A_bad_setting_is_explained()
    {
        (int exitCode, string[] lines) = await RunAsync("silo", "--slots", "0");

        Assert.Equal(2, exitCode);
        Assert.Contains("slots", lines[0]);
    }

    internal static async Task<(int ExitCode, string[] Lines)> RunAsync(params string[] arguments)
    {
        using Process sample = Process.Start(SiloProcess.ThisProgram(arguments))!;
        try
        {
            string[] streams =
                await Task.WhenAll(sample.StandardOutput.ReadToEndAsync(), sample.StandardError.ReadToEndAsync())
                .WaitAsync(Patience);
            await sample.WaitForExitAsync();
            return (sample.ExitCode, string.Concat(streams).TrimEnd().Split(Environment.NewLine));
        }
        finally
        {
            sample.Kill(entireProcessTree: true);
        }
    }

    private static int[] SiloPorts(string[] lines) =>
    [
        .. lines.Select(line => SiloLine().Match(line)).Where(match => match.Success)
            .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
    ];

    private static IPEndPoint[] Listening(int[] ports) =>
        [.. IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            .Where(listener => ports.Contains(listener.Port))];

    [GeneratedRegex(@"silo 127\.0\.0\.1:(\d+): \d+ evaluations")]
    private static partial Regex SiloLine();
}
