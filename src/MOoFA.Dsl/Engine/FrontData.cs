using MOoFA.Kernels;

namespace MOoFA.Engine;

/// <summary>The rows of a front, sorted, with their objectives again as keys to minimise.</summary>
internal sealed class FrontData(ProblemDefinition definition)
{
    private readonly int _objectives = definition.ObjectiveCount;
    private double[] _keys = [];

    public DesignTable Table { get; } = new(definition, 0);

    public int Count { get; set; }

    public bool IsFeasible { get; set; }

    public ReadOnlySpan<double> Keys => _keys.AsSpan(0, Count * _objectives);

    public Span<double> Key(int row) => _keys.AsSpan(row * _objectives, _objectives);

    public void Reserve(int capacity)
    {
        Table.Reserve(capacity);
        _keys = Buffers.Grow(_keys, capacity * _objectives);
    }
}
