using MOoFA.Analysis;

namespace MOoFA.Problems;

/// <summary>
/// The front of a smooth problem in a few variables: the best points of a grid over its box, which is made finer
/// around them until there are enough.
/// </summary>
internal static class RefinedGrid
{
    private const int FirstCells = 8;
    private const int FewestPoints = 8_000;

    public static IEnumerable<double[]> Sample(IProblem problem, int count)
    {
        ProblemDefinition definition = problem.Describe();
        double[][] designs = [[]];
        foreach (VariableInfo _ in definition.Variables)
        {
            designs = [.. designs.SelectMany(x => Polyline.Shares(FirstCells + 1).Select(double[] (u) => [.. x, u]))];
        }

        (double[] Design, double[] Image)[] best = Best(designs);
        for (double step = 0.5 / FirstCells; best.Length < Math.Max(FewestPoints, count); step /= 2)
        {
            // Twice, so that a point can move in two variables.
            for (int round = 0; round < 2; round++)
            {
                best = Best(best.SelectMany(point => Around(point.Design, step)));
            }
        }

        // Steps of the golden ratio spread any first few of the points over the front.
        double[][] images = [.. best.Select((point, i) => (point.Image, Turn: i * 0.6180339887498949 % 1))
            .OrderBy(point => point.Turn).Select(point => point.Image)];
        double[][] corners = [.. definition.Objectives.Select((_, k) => images.MinBy(image => image[k])!).Distinct()];
        return Surface.Choose(corners.Concat(images.Except(corners)), corners.Length, 2, count);

        (double[], double[])[] Best(IEnumerable<double[]> candidates)
        {
            var byImage = new Dictionary<double[], double[]>(EqualityComparer<double[]>.Create(
                (a, b) => a.AsSpan().SequenceEqual(b), image => HashCode.Combine(image[0], image[^1])));
            foreach (double[] design in candidates)
            {
                double[] image = new double[definition.Objectives.Count];
                double[] point = [.. definition.Variables.Zip(design, (v, u) => double.Lerp(v.Lower, v.Upper, u))];
                problem.Evaluate(point, image, []);
                byImage[image] = design;
            }

            return [.. new PointSet(byImage.Keys).NonDominated().ToArrays().Select(image => (byImage[image], image))];
        }
    }

    private static IEnumerable<double[]> Around(double[] design, double step) =>
        design.SelectMany((u, d) => new[] { u - step, u + step }.Where(moved => moved is >= 0 and <= 1)
            .Select(double[] (moved) => [.. design[..d], moved, .. design[(d + 1)..]])).Append(design);
}
