using System.Diagnostics;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>The share of the workers' time that is spent inside evaluations, which only wait.</summary>
internal sealed class BusyWorkers
{
    public const int Workers = 16;

    private const int Evaluations = 1000;
    private const double Target = 0.95;

    private readonly IProblem _problem = Benchmarks.Get("ZDT1").Problem;
    private readonly Random _random = new(1);
    private long _busyTicks;

    /// <summary>From 20 to 400 ms.</summary>
    public static int DrawMilliseconds(Random random) => random.Next(20, 401);

    public static bool Print()
    {
        MarkdownTable.Start("Busy workers", "Evaluated by", "Scheduling", "Busy");
        Row("Tasks", (meter, options) => Solver.Solve(new Awaiting(meter), options), Scheduling.Batches);
        double least = new[]
        {
            Row("Tasks", (meter, options) => Solver.Solve(new Awaiting(meter), options)),
            Row("Threads", (meter, options) => Solver.Solve(new Sleeping(meter), options)),
            Row("Ask and tell", (meter, options) => meter.AskAndTell(options)),
            Row("A batch evaluator", (meter, options) =>
                Solver.Solve(meter._problem, options with { Evaluator = new Farm(meter) })),
        }.Min();
        MarkdownTable.End(
            $"{Workers} workers, {Evaluations} evaluations of 20 to 400 ms. "
                + $"The target, {100 * Target}%, is {(least >= Target ? "met" : "MISSED")}.");
        return least >= Target;
    }

    private static double Row(
        string name, Action<BusyWorkers, SolverOptions> run, Scheduling scheduling = Scheduling.Continuous)
    {
        var meter = new BusyWorkers();
        long start = Stopwatch.GetTimestamp();
        run(meter, new() { Seed = 1, MaxEvaluations = Evaluations, Parallelism = Workers, Scheduling = scheduling });
        double busy = (double)meter._busyTicks / Workers / (Stopwatch.GetTimestamp() - start);
        MarkdownTable.Row(name, $"{scheduling}", $"{100 * busy:F1}%");
        return busy;
    }

    private int NextWait()
    {
        lock (_random)
        {
            return DrawMilliseconds(_random);
        }
    }

    private void CountSince(long start) => Interlocked.Add(ref _busyTicks, Stopwatch.GetTimestamp() - start);

    private async Task<double[]> EvaluateAsync(ReadOnlyMemory<double> variables)
    {
        long start = Stopwatch.GetTimestamp();
        await Task.Delay(NextWait());
        double[] objectives = new double[2];
        _problem.Evaluate(variables.Span, objectives, []);
        CountSince(start);
        return objectives;
    }

    private void AskAndTell(SolverOptions options)
    {
        Solver<IProblem, Design> solver = Solver.Create(_problem, options);
        Dictionary<long, Task<double[]>> running = [];
        while (!solver.IsFinished)
        {
            while (running.Count < Workers && solver.Ask() is [Trial<Design> next])
            {
                running[next.Id] = EvaluateAsync(next.Variables.ToArray());
            }

            long id = running.Keys.ElementAt(Task.WaitAny([.. running.Values]));
            solver.Tell(id, running[id].Result);
            running.Remove(id);
        }
    }

    private sealed class Sleeping(BusyWorkers meter) : IProblem
    {
        public ProblemDefinition Describe() => meter._problem.Describe();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            long start = Stopwatch.GetTimestamp();
            Thread.Sleep(meter.NextWait());
            meter._problem.Evaluate(variables, objectives, constraints);
            meter.CountSince(start);
        }
    }

    private sealed class Awaiting(BusyWorkers meter) : IAsyncProblem
    {
        public ProblemDefinition Describe() => meter._problem.Describe();

        public async ValueTask EvaluateAsync(
            ReadOnlyMemory<double> variables, Memory<double> objectives, Memory<double> constraints,
            CancellationToken token) => (await meter.EvaluateAsync(variables)).CopyTo(objectives);
    }

    private sealed class Farm(BusyWorkers meter) : IBatchEvaluator
    {
        public async Task EvaluateAsync(EvaluationBatch batch, CancellationToken cancellationToken)
        {
            double[] objectives = await meter.EvaluateAsync(batch.GetVariables(0));
            batch.Complete(0, objectives);
        }
    }
}
