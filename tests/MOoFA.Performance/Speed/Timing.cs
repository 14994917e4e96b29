using System.Diagnostics;
using MOoFA.Analysis;

namespace MOoFA.Performance;

internal static class Timing
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1);

    /// <summary>Repeats some work until the runtime has had time to optimise it.</summary>
    public static void Warm(Action work)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp;)
        {
            work();
        }
    }

    /// <summary>
    /// The median nanoseconds for each unit of work. Each repeat gets its number and returns its units.
    /// </summary>
    public static double Median(int repeats, Func<int, long> work) =>
        Summary.Of(Enumerable.Range(1, repeats).Select(repeat => Once(() => work(repeat)))).Median;

    public static double Once(Func<long> work)
    {
        long start = Stopwatch.GetTimestamp();
        long units = work();
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / units;
    }

    public static long Allocated(Action work)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
