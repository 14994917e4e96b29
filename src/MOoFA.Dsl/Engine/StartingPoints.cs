using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.State;
using static System.FormattableString;

namespace MOoFA.Engine;

/// <summary>The user's own points, waiting to be evaluated before the search proposes any.</summary>
internal sealed class StartingPoints(int variables)
{
    private double[] _points = [];
    private int _count;
    private int _taken;

    public int Remaining => _count - _taken;

    /// <summary>Throws unless each point has the problem's length and only values that its variables can take.</summary>
    public static void Check(IReadOnlyList<double[]>? points, SearchSpace space)
    {
        ProblemDefinition definition = space.Definition;
        if ((long)(points?.Count ?? 0) * definition.VariableCount > SolverLimits.MaxStoredValues)
        {
            throw Invalid($" must hold at most {SolverLimits.MaxStoredValues:N0} numbers");
        }

        for (int i = 0; i < points?.Count; i++)
        {
            double[]? point = points[i];
            if (point?.Length != definition.VariableCount)
            {
                (int given, int needed) = (point?.Length ?? 0, definition.VariableCount);
                throw Invalid($"[{i}] has {given} values, but '{definition.Name}' has {needed} variables");
            }

            if (FindFault(point, space) is string fault)
            {
                throw Invalid($"[{i}] {fault}");
            }
        }
    }

    /// <summary>Says why a space does not hold a point, as in "has x = 2, but it must be from 0 to 1".</summary>
    public static string? FindFault(ReadOnlySpan<double> point, SearchSpace space)
    {
        if (space.FindDisallowed(point) is >= 0 and int v)
        {
            VariableInfo variable = space.Definition.Variables[v];
            return Invariant($"has {variable.Name} = {point[v]}, but it must be {DescribeAllowed(variable)}");
        }

        return space.Definition.FindGroupFault(point) is string fault ? $"is invalid: {fault}" : null;
    }

    public void Clear() => _count = _taken = 0;

    public void Reserve(int count) => _points = Buffers.Grow(_points, count * variables);

    /// <summary>Queues the allowed point nearest to the given one.</summary>
    public void Add(ReadOnlySpan<double> point, SearchSpace space)
    {
        if ((_count + 1) * variables > _points.Length)
        {
            Reserve((2 * _count) + 1);
        }

        Span<double> queued = _points.AsSpan(_count++ * variables, variables);
        point.CopyTo(queued);
        space.MoveToAllowed(queued);
    }

    public ReadOnlySpan<double> Take() => _points.AsSpan(_taken++ * variables, variables);

    public void Persist(StateChannel state, SearchSpace space)
    {
        int count = state.Int(Remaining, 0, SolverLimits.MaxStoredValues / variables);
        if (!state.IsReading)
        {
            state.Raw(_points.AsSpan(_taken * variables, count * variables));
            return;
        }

        // The queue grows only as points arrive, so a false count takes no memory.
        Clear();
        double[] point = new double[variables];
        for (int i = 0; i < count; i++)
        {
            state.Point(point, space);
            Add(point, space);
        }
    }

    private static ArgumentException Invalid(
        FormattableString fault, string option = nameof(SolverOptions.StartingPoints)) =>
        new($"SolverOptions.{option}{Invariant(fault)}.", option);

    private static string DescribeAllowed(VariableInfo variable) => variable.Kind switch
    {
        VariableKind.Choice => "one of " + string.Join(
            ", ", variable.Choices.Select(choice => Invariant($"{choice.Name} ({choice.Value})"))),
        VariableKind.Flag => "0 or 1",
        _ when variable.Values.Count > 0 =>
            "one of " + string.Join(", ", variable.Values.Select(value => Invariant($"{value}"))),
        _ when variable.Step > 0 => Invariant($"from {variable.Lower} to {variable.Upper} in steps of {variable.Step}"),
        VariableKind.Whole => Invariant($"a whole number from {variable.Lower} to {variable.Upper}"),
        _ => Invariant($"from {variable.Lower} to {variable.Upper}"),
    };
}
