namespace MOoFA.Analysis;

/// <summary>A hypervolume that says whether it is exact.</summary>
/// <param name="Value">The volume.</param>
/// <param name="IsExact">False for a Monte Carlo estimate.</param>
/// <param name="StandardError">The standard error of an estimate; 0 for an exact value.</param>
public readonly record struct HypervolumeResult(double Value, bool IsExact, double StandardError)
{
    /// <summary>Writes the value, and labels an estimate, the same under any culture.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            IsExact ? (FormattableString)$"{Value}" : $"{Value:G6} ± {StandardError:G2} (estimate)");
}
