using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.Surrogate.Models;

namespace MOoFA.Surrogate;

/// <summary>The most promising new positions so far, brightest first, and a block of trials to join them.</summary>
internal sealed class Swarm(SearchContext context, FeatureMap map, Promise promise)
{
    private const int Size = 12;

    private readonly SearchSpace _space = context.Space;
    private readonly double[] _positions = new double[Size * context.Space.Stride];
    private readonly double[] _brightness = new double[Size];
    private readonly double[] _trials = new double[Lanes.Doubles * context.Space.Stride];
    private readonly double[] _features = new double[Lanes.Doubles * context.Space.Dimensions];
    private readonly double[] _row = new double[context.Space.Definition.VariableCount + context.Space.Stride];

    public int Count { get; set; }

    public Span<double> Trial(int lane) => _trials.AsSpan(lane * _space.Stride, _space.Stride);

    public Span<double> Position(int firefly) => _positions.AsSpan(firefly * _space.Stride, _space.Stride);

    /// <summary>Lets in those of the first trials that are new, keep the guards, and are bright enough.</summary>
    public void Judge(int trials)
    {
        Span<double> promises = stackalloc double[Lanes.Doubles];
        for (int lane = 0; lane < trials; lane++)
        {
            _space.Decode(Trial(lane), _row);
            map.Write(Trial(lane), _features.AsSpan(lane * _space.Dimensions, _space.Dimensions));
        }

        promise.Write(_features, promises);
        for (int lane = 0; lane < trials; lane++)
        {
            int place = 0;
            while (place < Count && _brightness[place] > promises[lane])
            {
                place++;
            }

            if (place < Size && (place == Count || _brightness[place] != promises[lane]) && IsAllowed(Trial(lane)))
            {
                Count = Math.Min(Size, Count + 1);
                int behind = Count - place - 1;
                Array.Copy(_brightness, place, _brightness, place + 1, behind);
                int stride = _space.Stride;
                Array.Copy(_positions, place * stride, _positions, (place + 1) * stride, behind * stride);
                _brightness[place] = promises[lane];
                Trial(lane).CopyTo(Position(place));
            }
        }
    }

    private bool IsAllowed(Span<double> position) => context.Seen.IsNew(position, _row) && context.Guards.Allow(_row);
}
