namespace MOoFA.Analysis;

/// <summary>The outcome of <see cref="Statistics.RankSum"/>.</summary>
/// <param name="PValue">The two-sided chance of so uneven a ranking if both samples had one distribution.</param>
/// <param name="ChanceGreater">
/// The share of pairs in which the first sample's value is greater, with ties as a half: Vargha and Delaney's A.
/// </param>
public readonly record struct RankSumResult(double PValue, double ChanceGreater);
