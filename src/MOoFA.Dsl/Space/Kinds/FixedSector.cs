namespace MOoFA.Space.Kinds;

/// <summary>Variables that have one value, and so no coordinate.</summary>
internal sealed class FixedSector(VariableInfo[] variables) : DiscreteSector(variables)
{
    public override int Dimensions => 0;

    public override Texture TextureOf(int index) => throw new ArgumentOutOfRangeException(nameof(index));

    public override void Decode(Span<double> position, Span<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Ladders[i].ValueOf(0);
        }
    }
}
