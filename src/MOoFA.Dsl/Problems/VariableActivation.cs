namespace MOoFA;

/// <summary>When a variable is searched: while another is itself active, and has one of some values.</summary>
public sealed class VariableActivation
{
    private readonly double[] _values;

    internal VariableActivation(int variable, double[] values)
    {
        Variable = variable;
        _values = values;
        Values = values.AsReadOnly();
    }

    /// <summary>The index in a point of the variable that decides.</summary>
    public int Variable { get; }

    /// <summary>The values of that variable for which the condition holds.</summary>
    public IReadOnlyList<double> Values { get; }

    internal bool Holds(ReadOnlySpan<double> point) => _values.AsSpan().Contains(point[Variable]);
}
