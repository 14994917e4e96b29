using System.Collections.Concurrent;

namespace MOoFA;

/// <summary>Spreads whole runs of a solver over threads.</summary>
internal static class ParallelRuns
{
    /// <summary>Calls the body with each index, but starts no call once the token is cancelled.</summary>
    /// <exception cref="AggregateException">The body threw.</exception>
    public static void ForEach(IEnumerable<int> indices, int parallelism, Action<int> body, CancellationToken stop) =>
        Parallel.ForEach(
            // Runs differ greatly in length, so each thread takes one at a time.
            Partitioner.Create(
                indices.TakeWhile(_ => !stop.IsCancellationRequested), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = parallelism },
            body);
}
