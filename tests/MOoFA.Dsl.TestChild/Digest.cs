using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace MOoFA.TestChild;

/// <summary>A line of text that two results share only if their fronts, counts and histories are the same bits.</summary>
public static class Digest
{
    public static string Of(SolverResult result)
    {
        double[] history =
            [.. result.History.SelectMany(shot => shot.Points.SelectMany(point => point).Append(shot.Evaluations))];
        return $"{result.StopReason} {result.Evaluations}/{result.FailedEvaluations}/{result.Iterations} "
            + $"front {Of(result.Designs)} history {Hash(history)}";
    }

    public static string Of(IReadOnlyList<Design> front) => $"{front.Count}:{Hash([.. front.SelectMany(Row)])}";

    public static double[] Row(Design design) => [.. design.Variables, .. design.Objectives, .. design.Constraints];

    private static string Hash(ReadOnlySpan<double> values) =>
        Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(values)), 0, 8);
}
