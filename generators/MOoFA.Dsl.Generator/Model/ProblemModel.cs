namespace MOoFA.Generator.Model;

/// <summary>All that the emitter knows of a problem. It holds no compiler objects, and compares by value.</summary>
/// <param name="Outputs">The objectives and constraints, in order of appearance.</param>
/// <param name="Calls">Every method, each after those whose values it reads.</param>
/// <param name="HasOwnSolveAsync">Whether the user wrote a <c>SolveAsync</c> that takes the place of ours.</param>
/// <param name="HasErrors">Whether this is only an outline, which keeps the code that uses the problem quiet.</param>
internal sealed record ProblemModel(
    TypeModel Type,
    ContextModel? Context,
    EquatableArray<VariableModel> Variables,
    EquatableArray<OutputModel> Outputs,
    EquatableArray<CallModel> Calls,
    bool HasOwnSolveAsync,
    bool HasErrors)
{
    public int ObjectiveCount => Outputs.Where(output => output.Objective is not null).Sum(output => output.Width);

    public int ConstraintCount => Outputs.Where(output => output.Constraint is not null).Sum(output => output.Width);

    public bool HasGuards => Outputs.Any(output => output.Constraint is { IsGuard: true });

    public bool IsAsync => Calls.Any(call => call.IsAwaited);

    /// <summary>Whether the problem is synchronous, and one of its methods takes a cancellation token.</summary>
    public bool TakesToken => !IsAsync && Calls.Any(call => call.TakesToken);

    /// <summary>The accessibility of the members that take the context.</summary>
    public string Access => Context is { IsInternal: true } ? "internal" : "public";
}
