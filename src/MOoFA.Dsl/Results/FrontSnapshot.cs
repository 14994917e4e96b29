namespace MOoFA;

/// <summary>A sample of the best feasible fireflies at one time in a run.</summary>
public sealed class FrontSnapshot
{
    private readonly double[] _keys;
    private readonly double[] _signs;

    internal FrontSnapshot(long evaluations, double[] keys, double[] signs) =>
        (Evaluations, _keys, _signs) = (evaluations, keys, signs);

    /// <summary>The number of evaluations made by then.</summary>
    public long Evaluations { get; }

    /// <summary>The objectives of up to 64 fireflies, in their own signs. Some may dominate others.</summary>
    public IReadOnlyList<double[]> Points =>
        field ??= [.. _keys.Select((key, i) => (key * _signs[i % _signs.Length]) + 0.0).Chunk(_signs.Length)];
}
