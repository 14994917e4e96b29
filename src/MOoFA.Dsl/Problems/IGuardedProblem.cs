namespace MOoFA;

/// <summary>A problem that can check its guards without being evaluated.</summary>
public interface IGuardedProblem : IProblem
{
    /// <summary>Computes the guards alone. <see cref="IProblem.Evaluate"/> must still write them too.</summary>
    /// <param name="variables">The point, as <see cref="IProblem.Evaluate"/> takes it.</param>
    /// <param name="constraints">Has room for every constraint. Only the guards' entries are written.</param>
    void EvaluateGuards(ReadOnlySpan<double> variables, Span<double> constraints);
}
