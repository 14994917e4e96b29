using MOoFA.Engine;

namespace MOoFA;

/// <summary>What a run found, in the problem's own types.</summary>
/// <typeparam name="TSolution">The problem's solution type.</typeparam>
public sealed class SolverResult<TSolution> : SolverResult
    where TSolution : struct, ISolution<TSolution>
{
    private readonly Front<TSolution> _front;

    internal SolverResult(Run run, FrontData front, SolverProgress progress)
        : base(run, front, progress) => _front = new Front<TSolution>(front);

    /// <summary>Mutually non-dominated solutions with no duplicates, in ascending order of the first objective.</summary>
    public IReadOnlyList<TSolution> Front => _front;

    /// <inheritdoc cref="SolverResult.Log"/>
    public new IReadOnlyList<LogEntry<TSolution>> Log => new LogView<TSolution>(LoggedRows);

    /// <inheritdoc cref="Front{TSolution}.Knee"/>
    public TSolution Knee() => _front.Knee();

    /// <inheritdoc cref="Front{TSolution}.Thin"/>
    public IReadOnlyList<TSolution> Thin(int count) => _front.Thin(count);

    /// <inheritdoc cref="Front{TSolution}.Best(int)"/>
    public TSolution Best(int objective) => _front.Best(objective);

    /// <inheritdoc cref="Front{TSolution}.Best(string)"/>
    public TSolution Best(string objective) => _front.Best(objective);

    /// <inheritdoc cref="Front{TSolution}.Nearest"/>
    public TSolution Nearest(params ReadOnlySpan<double> target) => _front.Nearest(target);

    /// <inheritdoc cref="Front{TSolution}.ByWeights"/>
    public TSolution ByWeights(params ReadOnlySpan<double> weights) => _front.ByWeights(weights);
}
