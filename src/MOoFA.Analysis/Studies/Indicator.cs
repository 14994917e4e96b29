namespace MOoFA.Analysis;

/// <summary>
/// The measure by which a <see cref="Study"/> scores each run, after <see cref="PointSet.Normalize"/>.
/// </summary>
public enum Indicator
{
    /// <summary><see cref="Indicators.HypervolumeOrEstimate"/> from 1.1 in every objective. Larger is better.</summary>
    Hypervolume,

    /// <summary><see cref="Indicators.Igd"/>.</summary>
    Igd,

    /// <summary><see cref="Indicators.IgdPlus"/>.</summary>
    IgdPlus,

    /// <summary><see cref="Indicators.Gd"/> with p = 1.</summary>
    Gd,

    /// <summary><see cref="Indicators.Epsilon"/>.</summary>
    Epsilon,

    /// <summary><see cref="Indicators.Spacing"/>.</summary>
    Spacing,

    /// <summary><see cref="Indicators.Spread"/>.</summary>
    Spread,
}
