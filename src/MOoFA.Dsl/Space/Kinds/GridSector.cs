using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>Variables whose values are discrete and ordered: whole numbers, flags, and reals with a step.</summary>
internal sealed class GridSector(VariableInfo[] variables) : DiscreteSector(variables)
{
    private const int FewestFineLevels = 16;
    private const double JumpShare = 0.25;

    public static Texture TextureOfLevels(long levels) => levels >= FewestFineLevels ? Texture.Fine : Texture.Coarse;

    public override Texture TextureOf(int index) => TextureOfLevels(Ladders[index].Levels);

    public override void Step(RandomSource random, Span<double> position, int index, IStepLaw law)
    {
        if (Ladders[index].Levels * law.Scale < 1)
        {
            Redraw(random, position, index);
        }
        else
        {
            position[index] += law.NextStep();
        }
    }

    /// <summary>Mostly a neighbour.</summary>
    protected override long OtherLevel(RandomSource random, long level, long levels) =>
        random.Chance(JumpShare) ? base.OtherLevel(random, level, levels)
        : level == 0 || (level < levels - 1 && random.Chance(0.5)) ? level + 1
        : level - 1;
}
