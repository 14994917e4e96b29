// Optimises against a slow, flaky external program. Stop it with Ctrl+C, or kill it, and run it again: it goes on.
using MOoFA;

long budget = 200;
if (args.Length > 2 || (args.Length > 0 && (!long.TryParse(args[0], out budget) || budget < 1)))
{
    Console.Error.WriteLine("Usage: Simulator [evaluations] [checkpoint file]");
    return 2;
}

string checkpoint = args.Length > 1 ? args[1] : Path.Combine(AppContext.BaseDirectory, "heat-sink.checkpoint");
using var interrupt = new CancellationTokenSource();
Console.CancelKeyPress += (_, key) =>
{
    // The first Ctrl+C kills the simulations under way and saves. A second ends the process.
    key.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};

try
{
    var solver = HeatSink.CreateSolver(new SolverOptions
    {
        MaxEvaluations = budget,
        Parallelism = 4,
        Scheduling = Scheduling.Continuous,
        EvaluationTimeout = TimeSpan.FromSeconds(5),
        OnException = ExceptionPolicy.CountAsFailure,
        CheckpointPath = checkpoint,
        CheckpointInterval = TimeSpan.Zero,
        Progress = new ConsoleProgress(),
        ProgressInterval = TimeSpan.FromSeconds(1),
    });
    if (solver.Progress.Evaluations > 0)
    {
        Console.Error.WriteLine($"Resuming from {checkpoint} after {solver.Progress.Evaluations} evaluations.");
    }

    SolverResult<HeatSink.Solution> result = await solver.SolveAsync(interrupt.Token);
    Console.WriteLine(result.IsFeasible ? "Fins  Height  Thickness   Grams  Rise (K)" : "No design is cool enough yet.");
    foreach (HeatSink.Solution sink in result.IsFeasible ? result.Thin(6) : [])
    {
        Console.WriteLine($"{sink.Fins,4} {sink.Height,7:F1} {sink.Thickness,10:F1} {sink.Grams,7:F0} {sink.Rise,9:F1}");
    }

    foreach (var failures in result.Log.Where(entry => entry.Error is not null).CountBy(entry => entry.Error!))
    {
        Console.Error.WriteLine($"{failures.Value} failed: {failures.Key}");
    }

    Console.Error.WriteLine(
        result.CheckpointError is not null ? "The run could not be saved."
        : result.StopReason == StopReason.Cancelled ? $"Saved in {checkpoint}. Run again to go on."
        : $"Finished. Give a budget above {result.Evaluations} to go on, or delete {checkpoint} to start afresh.");
    return 0;
}
catch (Exception error) when (error is CheckpointException or SolverException or ArgumentException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

/// <summary>Prints on the solver's thread, so that the lines stay in order.</summary>
internal sealed class ConsoleProgress : IProgress<SolverProgress>
{
    public void Report(SolverProgress value) => Console.Error.WriteLine(
        $"{value.Fraction,5:P0}  {value.Evaluations} evaluations, {value.FailedEvaluations} failed, "
        + $"{value.FrontSize} on the front{(value.CheckpointError is { } error ? $"; not saved: {error.Message}" : "")}");
}
