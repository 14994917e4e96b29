using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>The welded beam, with its four constraints written in the ways that people write them.</summary>
internal static class BeamForms
{
    /// <summary>The cost at the front's cheap end, where all four constraints meet.</summary>
    public const double LeastCost = 2.38096;

    private static readonly Benchmark _beam = Benchmarks.Get("WeldedBeam");

    public static OrderedDictionary<string, IProblem> All { get; } = new()
    {
        ["As in the sample"] = _beam.Problem,
        ["Margins, in reverse order"] =
            Form(shape => shape.Constraint("C", atLeast: 0, count: 4), (loads, c) => 1 - loads[3 - c]),
        ["Squares, scaled by 1e-6 to 1e6"] = Form(
            shape => shape.Constraint("C", atMost: 0, count: 4),
            (loads, c) => Math.Pow(1e4, c - 1.5) * ((loads[c] * loads[c]) - 1)),
        ["Excesses, cut off at 0"] =
            Form(shape => shape.Constraint("C", atMost: 0, count: 4), (loads, c) => Math.Max(0, loads[c] - 1)),
        ["The worst of the four"] = Form(
            shape => shape.Constraint("C", atMost: 1),
            (loads, _) => Math.Max(Math.Max(loads[0], loads[1]), Math.Max(loads[2], loads[3]))),
        ["True or false"] = Form(
            shape => shape.Condition("A").Condition("B").Condition("C").Condition("D"),
            (loads, c) => loads[c] <= 1 ? 1 : 0),
    };

    /// <summary>How much dearer a result's cheapest beam is than the cheapest of all, as a share.</summary>
    public static double Shortfall(SolverResult result) =>
        (result.Designs.Min(design => design.Objectives[0]) / LeastCost) - 1;

    /// <summary>Writes each constraint from the four loads, which are shares of their limits.</summary>
    private static FencedProblem Form(
        Func<ProblemBuilder, ProblemBuilder> declare, Func<ReadOnlySpan<double>, int, double> write)
    {
        var shape = new ProblemBuilder("Beam");
        foreach (VariableInfo variable in _beam.Definition.Variables)
        {
            shape.Real(variable.Name, variable.Lower, variable.Upper);
        }

        return new(declare(shape), (x, objectives, constraints) =>
        {
            Span<double> raw = stackalloc double[4];
            _beam.Problem.Evaluate(x, objectives, raw);
            ReadOnlySpan<double> loads = [raw[0] / 13_600, raw[1] / 30_000, x[0] / x[3], 6000 / raw[3]];
            for (int c = 0; c < constraints.Length; c++)
            {
                constraints[c] = write(loads, c);
            }
        });
    }
}
