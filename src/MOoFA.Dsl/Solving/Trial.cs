namespace MOoFA;

/// <summary>
/// A point that the solver wants evaluated. Its values can be read until the next batch is asked for, and always under
/// <see cref="Scheduling.Continuous"/>.
/// </summary>
/// <typeparam name="TSolution">The problem's solution type.</typeparam>
public readonly record struct Trial<TSolution>
    where TSolution : struct, ISolution<TSolution>
{
    internal Trial(long id, TSolution solution, object owner) => (Id, Solution, Owner) = (id, solution, owner);

    /// <summary>Identifies the trial to its solver, also after a save and a load.</summary>
    public long Id { get; }

    /// <summary>The variables, in the problem's own types.</summary>
    public TSolution Solution { get; }

    /// <summary>The variables, as <see cref="IProblem.Evaluate"/> takes them.</summary>
    public ReadOnlySpan<double> Variables => Solution.Design.Variables;

    internal object? Owner { get; }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Trial {Id}: {Solution}");
}
