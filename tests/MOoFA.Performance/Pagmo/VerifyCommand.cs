using System.CommandLine;
using MOoFA.Problems;

namespace MOoFA.Performance;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var command = new Command("verify", "Checks that the pagmo driver's problems give the same values as ours.");
        command.SetAction(_ =>
        {
            MarkdownTable.Start("The driver's problems beside ours", "Problem", "Largest relative difference");
            foreach (Benchmark benchmark in Suite.Unconstrained.Concat(Suite.Large))
            {
                MarkdownTable.Row(Suite.Label(benchmark), $"{PagmoDriver.Verify(benchmark):0.0e+0}");
            }

            MarkdownTable.End("Bounds are equal. Each problem was evaluated at 200 random points.");
        });
        return command;
    }
}
