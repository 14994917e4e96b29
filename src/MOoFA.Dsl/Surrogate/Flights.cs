using MOoFA.Space;
using MOoFA.Surrogate.Models;

namespace MOoFA.Surrogate;

/// <summary>The latest of the points that have been proposed and not yet answered.</summary>
internal sealed class Flights(SearchSpace space, FeatureMap map)
{
    private const int Capacity = OutputModel.MostBelieved;

    private readonly double[] _positions = new double[Capacity * space.Stride];
    private readonly double[] _features = new double[Capacity * space.Dimensions];
    private int _added;

    public int Count => Math.Min(_added, Capacity);

    public void Clear() => _added = 0;

    public ReadOnlySpan<double> Position(int flight) => _positions.AsSpan(flight * space.Stride, space.Stride);

    public Span<double> Features(int flight) => _features.AsSpan(flight * space.Dimensions, space.Dimensions);

    /// <summary>Adds a position, and returns its features.</summary>
    public ReadOnlySpan<double> Add(ReadOnlySpan<double> position)
    {
        int flight = _added++ % Capacity;
        position.CopyTo(_positions.AsSpan(flight * space.Stride));
        map.Write(position, Features(flight));
        return Features(flight);
    }
}
