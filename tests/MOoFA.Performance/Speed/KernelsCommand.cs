using System.CommandLine;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace MOoFA.Performance;

internal static class KernelsCommand
{
    public static Command Create()
    {
        var command = new Command("kernels", "Times the vector kernels with BenchmarkDotNet.");
        command.SetAction(_ =>
        {
            // In this process, so that DOTNET_EnableAVX512=0 and the like apply and nothing is rebuilt.
            Job job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance)
                .WithIterationTime(Perfolizer.Horology.TimeInterval.FromMilliseconds(100));
            return BenchmarkRunner.Run<KernelBenchmarks>(DefaultConfig.Instance.AddJob(job)).HasCriticalValidationErrors
                ? 1 : 0;
        });
        return command;
    }
}
