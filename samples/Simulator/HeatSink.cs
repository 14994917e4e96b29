using System.Globalization;
using System.Runtime.InteropServices;
using CliWrap;
using CliWrap.Buffered;
using MOoFA;

/// <summary>A finned heat sink, 80 mm square, that should be both cool and light. Sizes are in millimetres.</summary>
internal static partial class HeatSink
{
    // The exit codes of a program that Ctrl+C ended.
    private const int InterruptedOnUnix = 130;
    private const int InterruptedOnWindows = unchecked((int)0xC000013A);

    private static readonly string Dotnet = Path.Combine(
        RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");

    private static readonly string Model = Path.Combine(AppContext.BaseDirectory, "ThermalModel.dll");

    [Objective]
    private static double Grams(
        [Bounds(4, 40)] int fins, [Bounds(10, 60)] double height, [Bounds(0.5, 3, Step = 0.1)] double thickness) =>
        2.7e-3 * 80 * ((80 * 4) + (fins * height * thickness));

    // A shape whose fins overlap never reaches the simulator.
    [Constraint(AtMost = 79, Guard = true)]
    private static double Width(int fins, double thickness) => fins * thickness;

    // The token is cancelled by the time-out or by Ctrl+C, and CliWrap then kills the process.
    [Objective, Constraint(AtMost = 60)]
    private static async Task<double> Rise(int fins, double height, double thickness, CancellationToken token)
    {
        IFormattable[] shape = [fins, height / 1000, thickness / 1000];
        BufferedCommandResult run = await Cli.Wrap(Dotnet)
            .WithArguments(arguments => arguments.Add(Model).Add(shape, CultureInfo.InvariantCulture))
            .WithValidation(CommandResultValidation.None)
            .ExecuteBufferedAsync(token);
        if (run.ExitCode is InterruptedOnUnix or InterruptedOnWindows)
        {
            // A terminal sends Ctrl+C to the simulators too. That is no fault of this design, which is run again later.
            await Task.Delay(Timeout.Infinite, token);
        }

        return run.IsSuccess
            ? double.Parse(run.StandardOutput, CultureInfo.InvariantCulture)
            : throw new IOException($"The simulator exited with {run.ExitCode}: {run.StandardError.Trim()}");
    }
}
