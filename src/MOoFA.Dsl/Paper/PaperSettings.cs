namespace MOoFA.Paper;

/// <summary>Which of the paper's variants to run, and how.</summary>
/// <param name="Variant">Any of the three.</param>
/// <param name="PopulationSize">The user's, if any.</param>
/// <param name="ScheduledIterations">The paper's kmax, unless the schedule follows the evaluations.</param>
/// <param name="Parameters">β₀, α, γ and the weights.</param>
internal sealed record PaperSettings(
    Algorithm Variant, int? PopulationSize, int? ScheduledIterations, PaperOptions Parameters)
{
    public int Size => PopulationSize ?? (Variant == Algorithm.PaperDominated ? 100 : 50);
}
