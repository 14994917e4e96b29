using MOoFA.Adaptive.Scouts;
using MOoFA.Kernels;
using MOoFA.Space;

namespace MOoFA.Adaptive.Walls;

/// <summary>
/// Uniform draws of many variables are all alike: half the flags are set, and every total is middling. A position that
/// leans toward the lower bounds, the upper ones or the middle finds the sparse and the full designs.
/// </summary>
internal sealed class Leaning(SearchSpace space, RandomSource random)
{
    private const double OwnLeanShare = 0.3;

    private readonly double[] _uniform = new double[space.Stride];

    /// <summary>All of it leans one way, but for a vector here and there.</summary>
    public void Draw(Span<double> position)
    {
        space.Draw(random, _uniform);
        _uniform.CopyTo(position);
        Lean(position, 0, space.Dimensions);
        foreach ((int start, int length) in space.Structure.Vectors)
        {
            if (random.Chance(OwnLeanShare))
            {
                Lean(position, start, length);
            }
        }
    }

    /// <summary>Either all coordinates come part of the way, or part of them come all the way.</summary>
    private void Lean(Span<double> position, int start, int length)
    {
        double anchor = random.Next(5) switch { 0 => 1, 1 => 0.5, _ => 0 };
        double kept = Octaves.Between(random, Math.Min(0.1, 1.0 / length), 1);
        bool isSparse = random.Chance(0.5);
        for (int d = start; d < start + length; d++)
        {
            position[d] = !isSparse ? anchor + (kept * (_uniform[d] - anchor))
                : random.Chance(kept) ? _uniform[d]
                : anchor;
        }
    }
}
