namespace MOoFA;

/// <summary>The parameters of the paper's variants. The defaults are the published ones.</summary>
public sealed record PaperOptions
{
    /// <summary>β₀, the attraction at distance zero.</summary>
    public double Beta0 { get; init; } = 1;

    /// <summary>α, the scale of the random step, at the start.</summary>
    public double AlphaMax { get; init; } = 0.5;

    /// <summary>α at the end.</summary>
    public double AlphaMin { get; init; } = 0.01;

    /// <summary>γ, how fast attraction fades with distance, at the start.</summary>
    public double GammaMin { get; init; } = 0.1;

    /// <summary>γ at the end.</summary>
    public double GammaMax { get; init; } = 10;

    /// <summary>Each objective's weight in the fitness, summing to 1. Equal by default.</summary>
    public IReadOnlyList<double>? Weights { get; init; }

    /// <summary>
    /// Whether a move takes one Lévy draw for all its coordinates, not one for each. The paper can be read either way:
    /// this reading matches its figures for ZDT4, and the default matches the others.
    /// </summary>
    public bool OneDrawPerMove { get; init; }
}
