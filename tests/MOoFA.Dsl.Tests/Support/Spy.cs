using System.Collections.Concurrent;

namespace MOoFA.Tests.Support;

/// <summary>Wraps a problem, records what is asked of it, and lets a test act during a call.</summary>
internal sealed class Spy(IProblem problem, Action<int, double[]>? onCall = null) : IProblem
{
    private readonly ConcurrentQueue<double[]> _points = new();
    private int _calls;

    public int Calls => _calls;

    public IReadOnlyList<double[]> Points => [.. _points];

    /// <summary>Spies on <see cref="Valley"/>. Calls are numbered from 1.</summary>
    public static Spy OnValley(Action<int, double[]>? onCall = null) => new(default(Valley.Problem), onCall);

    public static Spy Cancelling(CancellationTokenSource source, int atCall) => OnValley((call, _) =>
    {
        if (call == atCall)
        {
            source.Cancel();
        }
    });

    public static Spy Throwing(Func<int, double[], bool> when) => OnValley((call, x) =>
    {
        if (when(call, x))
        {
            throw new InvalidDataException("The mesh folded.");
        }
    });

    public ProblemDefinition Describe() => problem.Describe();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        double[] point = variables.ToArray();
        _points.Enqueue(point);
        int call = Interlocked.Increment(ref _calls);
        onCall?.Invoke(call, point);
        problem.Evaluate(variables, objectives, constraints);
    }
}
