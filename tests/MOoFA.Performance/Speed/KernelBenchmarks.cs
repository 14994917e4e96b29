using BenchmarkDotNet.Attributes;
using MOoFA.Kernels;

namespace MOoFA.Performance;

/// <summary>
/// The kernels at the sizes of a typical run: rows of 32 variables, and 200 points of three objectives.
/// </summary>
[MemoryDiagnoser]
public class KernelBenchmarks
{
    private const int Length = 32;
    private const int Points = 200;

    private readonly RandomSource _random = new(1);
    private readonly double[] _x = new double[Length];
    private readonly double[] _y = new double[Length];
    private readonly double[] _trial = new double[Length];
    private readonly Columns<double> _keys = new(3, Points);
    private readonly Columns<float> _scaled = new(3, Points);
    private readonly int[] _levels = new int[2 * Points];
    private readonly int[] _results = new int[2 * Points];
    private readonly int[] _scratch = new int[Lanes.Floats * Points];

    [GlobalSetup]
    public void Fill()
    {
        _random.FillUniform(Length, _x);
        _random.FillUniform(Length, _y);
        _random.FillUniform(_keys.Values.Length, _keys.Values);
        Array.ConvertAll(_keys.Values, key => (float)key).CopyTo(_scaled.Values, 0);
    }

    [Benchmark]
    public void UniformRow() => _random.FillUniform(Length, _trial);

    [Benchmark]
    public void AddDifference() => MoveKernels.AddDifference(_x, 0.5, _y, _x, _trial);

    [Benchmark]
    public void Exchange() => MoveKernels.Exchange(_random, _x, _y, _trial);

    [Benchmark]
    public void LevyFlight() => MoveKernels.LevyFlight(_random, 0.5, 0.1, _x, _y, _y, _trial);

    [Benchmark]
    public double WeightedSquare() => DistanceKernels.WeightedSquare(_x, _y, _x);

    [Benchmark]
    public bool AnyDominates() => DominanceKernels.AnyDominates(_keys, Points, [0, 0, 0]);

    [Benchmark]
    public void CountCoveringRoughly() => DominanceKernels.CountCoveringRoughly(_scaled, Points, Points, _results);

    [Benchmark]
    public void MostCrowdingOfAll() => DistanceKernels.MostCrowdingOfAll(_scaled, _levels, Points, _scratch, _results);

    [Benchmark]
    public void NearestOfEachHand() =>
        DistanceKernels.NearestOfEachHand(_scaled, Points, 7, _results.AsSpan(0, Lanes.Floats));
}
