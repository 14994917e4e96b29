namespace MOoFA.Evaluation;

/// <summary>Fills in the open batch of a run.</summary>
internal abstract class Evaluator<TProblem>
    where TProblem : IProblem
{
    public static Evaluator<TProblem> For(SolverOptions options) =>
        options.Evaluator is { } external ? new ExternalEvaluator<TProblem>(external)
        : options.Parallelism > 1 ? new ThreadedEvaluator<TProblem>(options.Parallelism)
        : new InlineEvaluator<TProblem>();

    public abstract void SetProblem(TProblem problem);

    /// <summary>Evaluates the waiting points, until none is left or the supervisor says to pause.</summary>
    public abstract void Evaluate(ISupervisor supervisor);
}
