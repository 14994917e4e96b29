using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>Variables whose values have no order.</summary>
internal sealed class LabelSector(VariableInfo[] variables) : DiscreteSector(variables)
{
    public override Texture TextureOf(int index) => Texture.Unordered;

    public override double LengthOf(int index) => 0;

    /// <summary>Nothing lies between two labels, so one that arithmetic has changed is kept or copied.</summary>
    public override void Reconcile(
        RandomSource random, ReadOnlySpan<double> origin, Span<double> trial, IDonors donors, int start)
    {
        for (int i = 0; i < trial.Length; i++)
        {
            if (trial[i] != origin[i])
            {
                trial[i] = random.Chance(0.5) ? origin[i] : donors.Draw(random)[start + i];
            }
        }
    }
}
