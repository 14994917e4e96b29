namespace MOoFA;

/// <summary>
/// Points for an <see cref="IBatchEvaluator"/> to evaluate. All members are safe to call from any thread.
/// </summary>
public sealed class EvaluationBatch
{
    private readonly double[] _variables;
    private readonly Receiver _receive;
    private readonly Action<int> _reportWorkers;
    private TimeSpan?[]? _durations;

    internal EvaluationBatch(
        IProblem problem, ProblemDefinition definition, double[] variables, Receiver receive, Action<int> reportWorkers)
    {
        Problem = problem;
        Definition = definition;
        _variables = variables;
        _receive = receive;
        _reportWorkers = reportWorkers;
    }

    internal delegate bool Receiver(
        int index, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints, Exception? error);

    /// <summary>The problem being solved. It is the same object in every batch until the solver is given another.</summary>
    public IProblem Problem { get; }

    /// <summary>The problem's shape.</summary>
    public ProblemDefinition Definition { get; }

    /// <summary>
    /// The same object in every batch of one call that drives the solver, such as <c>Solve</c> or <c>Step</c>. Between
    /// two such calls the context may have been changed in place, so tie what is cached of it to this.
    /// </summary>
    public object Session { get; internal init; } = null!;

    /// <summary>The number of points.</summary>
    public int Count => _variables.Length / Definition.VariableCount;

    internal TimeSpan? Timeout { get; init; }

    internal bool IsTimedByEvaluator => Volatile.Read(ref _durations) is not null;

    /// <summary>Returns one point, as <see cref="IProblem.Evaluate"/> takes it.</summary>
    /// <param name="index">From 0 to <see cref="Count"/> - 1.</param>
    public ReadOnlyMemory<double> GetVariables(int index) =>
        _variables.AsMemory(Checked(index) * Definition.VariableCount, Definition.VariableCount);

    /// <summary>
    /// Records one point's values. NaN or an infinity makes it a failed evaluation, unless a constraint is broken.
    /// </summary>
    /// <param name="index">From 0 to <see cref="Count"/> - 1.</param>
    /// <param name="objectives">Its objectives, in their own signs.</param>
    /// <param name="constraints">Its constrained values.</param>
    /// <returns>
    /// False if the answer was ignored, because the point already has one or the solver has stopped waiting.
    /// </returns>
    public bool Complete(int index, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints = default)
    {
        Definition.CheckOutputLengths(objectives, constraints);
        return _receive(Checked(index), objectives, constraints, null);
    }

    /// <summary>
    /// Records that evaluating one point threw. <see cref="SolverOptions.OnException"/> decides what follows.
    /// </summary>
    /// <param name="index">From 0 to <see cref="Count"/> - 1.</param>
    /// <param name="exception">What the problem's code threw.</param>
    /// <returns>
    /// False if the answer was ignored, because the point already has one or the solver has stopped waiting.
    /// </returns>
    public bool Fail(int index, Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);
        return _receive(Checked(index), default, default, exception);
    }

    /// <summary>
    /// Says how many points the evaluator can work on at once. <see cref="Scheduling.Continuous"/> then keeps that many
    /// out, unless <see cref="SolverOptions.Parallelism"/> is set.
    /// </summary>
    /// <param name="count">The number of workers; 0 if it is not known.</param>
    public void ReportWorkers(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        _reportWorkers(Math.Min(count, SolverLimits.MaxPopulationSize));
    }

    /// <summary>
    /// Says that the evaluator times each point itself, so that waiting for a worker does not count. The call then
    /// never times out: the evaluator gives a late point up, reports its duration, and fails it.
    /// </summary>
    /// <returns><see cref="SolverOptions.EvaluationTimeout"/>.</returns>
    public TimeSpan? TakeOverTiming()
    {
        Interlocked.CompareExchange(ref _durations, new TimeSpan?[Count], null);
        return Timeout;
    }

    /// <summary>Says how long a point took. Call it after <see cref="TakeOverTiming"/> and before its answer.</summary>
    /// <param name="index">From 0 to <see cref="Count"/> - 1.</param>
    /// <param name="duration">Goes into the log, and fails the point if it is past the time-out.</param>
    public void ReportDuration(int index, TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        (_durations ?? throw new InvalidOperationException("Call TakeOverTiming first."))[Checked(index)] = duration;
    }

    internal TimeSpan? ReportedDuration(int index) => _durations?[index];

    private int Checked(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        return index;
    }
}
