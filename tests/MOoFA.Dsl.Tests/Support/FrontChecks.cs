namespace MOoFA.Tests.Support;

/// <summary>What every front must be, checked by brute force.</summary>
internal static class FrontChecks
{
    public static void AssertSound(this SolverResult result, IProblem problem)
    {
        Assert.NotEmpty(result.Designs);
        double[][] keys = [.. result.Designs.Select(design => Key(result.Definition, design.Objectives.ToArray()))];
        Assert.Equal(keys.Length, NonDominated(keys).Count);
        double[] firsts = [.. result.Designs.Select(design => design.Objectives[0])];
        Assert.Equal(firsts.Order(), firsts);
        foreach (Design design in result.Designs)
        {
            (double[] objectives, double[] constraints) = Evaluate(problem, result.Definition, design.Variables);
            Assert.Equal([.. design.Variables, .. objectives, .. constraints], Digest.Row(design));
            Assert.True(Array.TrueForAll(Digest.Row(design), double.IsFinite));
            Assert.Equal(result.IsFeasible, Holds(result.Definition, constraints));
        }
    }

    /// <summary>Asserts that the front is exactly the best of the feasible ones among these points.</summary>
    public static void AssertIsBestOf(this SolverResult result, IProblem problem, IEnumerable<double[]> points)
    {
        double[][] keys =
        [
            .. points.Select(point => Evaluate(problem, result.Definition, point))
                .Where(outputs => outputs.Objectives.All(double.IsFinite) && Holds(result.Definition, outputs.Constraints))
                .Select(outputs => Key(result.Definition, outputs.Objectives)),
        ];
        Assert.Equal(
            NonDominated(keys).Select(Text).Order(),
            result.Designs.Select(design => Text(Key(result.Definition, design.Objectives.ToArray()))).Order());
    }

    /// <summary>
    /// The area that a front of <see cref="Valley"/> dominates below (1, 1), as a share of the best possible.
    /// </summary>
    public static double ValleyScore(IEnumerable<(double Width, double Height)> front)
    {
        double area = 0, ceiling = 1;
        foreach ((double width, double height) in front.Where(point => point.Height < 1).Order())
        {
            area += (1 - width) * (ceiling - height);
            ceiling = height;
        }

        return area * 1.5;
    }

    public static double ValleyScore(this SolverResult result) =>
        ValleyScore(result.Designs.Select(design => (design.Objectives[0], design.Objectives[1])));

    public static string Text(double[] point) => string.Join(' ', point);

    private static (double[] Objectives, double[] Constraints) Evaluate(
        IProblem problem, ProblemDefinition definition, ReadOnlySpan<double> point)
    {
        double[] objectives = new double[definition.Objectives.Count],
            constraints = new double[definition.Constraints.Count];
        problem.Evaluate(point, objectives, constraints);
        return (objectives, constraints);
    }

    private static bool Holds(ProblemDefinition definition, double[] constraints) =>
        definition.Constraints.Zip(constraints).All(
            pair => pair.Second >= pair.First.AtLeast && pair.Second <= pair.First.AtMost);

    private static double[] Key(ProblemDefinition definition, double[] objectives) =>
        [.. objectives.Select((value, k) => (definition.Objectives[k].Maximize ? -value : value) + 0.0)];

    private static List<double[]> NonDominated(double[][] keys)
    {
        var best = new List<double[]>();
        foreach (double[] key in keys.Where(key => !best.Exists(other => Covers(other, key))))
        {
            best.RemoveAll(other => Covers(key, other));
            best.Add(key);
        }

        return best;
    }

    private static bool Covers(double[] a, double[] b)
    {
        int k = 0;
        while (k < a.Length && a[k] <= b[k])
        {
            k++;
        }

        return k == a.Length;
    }
}
