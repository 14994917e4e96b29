using MOoFA.Analysis;

namespace MOoFA.Performance;

internal delegate void Outputs(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints);

/// <summary>A constrained problem whose two objectives are minimised.</summary>
internal sealed class FencedProblem(ProblemBuilder shape, Outputs outputs) : IProblem
{
    private readonly ProblemDefinition _definition = shape.Minimize("F", 2).Build();

    /// <summary>The best point for a weight of the first objective, found without the solver.</summary>
    public Func<double, double[]>? Optimum { get; init; }

    public static ProblemBuilder Box(int variables, double lower, double upper) =>
        new ProblemBuilder("Fenced").Reals("x", variables, [lower], [upper]);

    public static double[] Draw(Random random, int count, double low, double high) =>
        [.. Enumerable.Range(0, count).Select(_ => low + ((high - low) * random.NextDouble()))];

    public static double[] Mix(double weight, double[] first, double[] second) =>
        [.. first.Zip(second, (a, b) => (weight * a) + ((1 - weight) * b))];

    public ProblemDefinition Describe() => _definition;

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        objectives.Clear();
        constraints.Clear();
        outputs(variables, objectives, constraints);
    }

    /// <summary>The hypervolume of a result as a share of that of the best front, which is convex.</summary>
    public double ShareOf(SolverResult result)
    {
        double[][] corners = [.. Enumerable.Range(0, 201).Select(i => ObjectivesAt(Optimum!((i + 1e-4) / 200.0002)))];
        var best = new PointSet(corners.Zip(corners.Skip(1)).SelectMany(
            edge => Enumerable.Range(0, 501).Select(i => Mix(i / 500.0, edge.First, edge.Second))));
        return result.IsFeasible ? Volume(PointSet.From(result)) / Volume(best) : 0;

        double Volume(PointSet points) => Indicators.Hypervolume(points.Normalize(best), [1.1, 1.1]);
    }

    private double[] ObjectivesAt(double[] point)
    {
        double[] objectives = new double[2];
        Evaluate(point, objectives, new double[_definition.Constraints.Count]);
        return objectives;
    }
}
