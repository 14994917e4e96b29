namespace MOoFA.Evaluation;

/// <summary>Answers the trials of a run.</summary>
internal abstract class Evaluator<TProblem>
    where TProblem : IProblem
{
    public Workload Workload { get; } = new();

    public bool AwaitsProblem { get; private init; }

    public static Evaluator<TProblem> For(SolverOptions options, bool isAsync) =>
        options.Evaluator is not null || isAsync ? new ExternalEvaluator<TProblem>(options) { AwaitsProblem = isAsync }
        : options.Parallelism > 1 ? new ThreadedEvaluator<TProblem>(options)
        : new InlineEvaluator<TProblem>(options);

    public abstract void SetProblem(TProblem problem);

    /// <summary>
    /// Evaluates trials until there is none to take or the supervisor says to pause, and none is under way.
    /// </summary>
    public abstract void Evaluate(ISupervisor supervisor);
}
