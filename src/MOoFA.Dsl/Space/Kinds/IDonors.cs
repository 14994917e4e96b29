using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>Good positions, from which a value can be copied where none can be computed.</summary>
internal interface IDonors
{
    ReadOnlySpan<double> Draw(RandomSource random);
}
