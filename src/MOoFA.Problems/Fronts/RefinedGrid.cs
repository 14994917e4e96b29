using MOoFA.Analysis;

namespace MOoFA.Problems;

/// <summary>
/// The front of a smooth problem in a few variables: the best points of a grid over its box, which is made finer
/// around them until there are enough.
/// </summary>
internal sealed class RefinedGrid
{
    private const int FirstCells = 8;
    private const int FewestPoints = 8_000;

    private static readonly EqualityComparer<double[]> _byValues = EqualityComparer<double[]>.Create(
        (a, b) => a.AsSpan().SequenceEqual(b), image => HashCode.Combine(image[0], image[^1]));

    private readonly IProblem _problem;
    private readonly ProblemDefinition _definition;
    private readonly Lazy<Level> _coarsest;

    public RefinedGrid(IProblem problem)
    {
        (_problem, _definition) = (problem, problem.Describe());
        _coarsest = new(() => Refine(new Level(Best(WholeGrid()), 1.0 / FirstCells), FewestPoints));
    }

    public IEnumerable<double[]> Sample(int count)
    {
        // Steps of the golden ratio spread any first few of the points over the front.
        double[][] images =
        [
            .. Refine(_coarsest.Value, count).Points.Select((point, i) => (point.Image, Turn: i * 0.6180339887 % 1))
                .OrderBy(point => point.Turn).Select(point => point.Image),
        ];
        double[][] corners = [.. _definition.Objectives.Select((_, k) => images.MinBy(image => image[k])!).Distinct()];
        return Surface.Choose(corners.Concat(images.Except(corners)), corners.Length, 2, count);
    }

    private static IEnumerable<double[]> Around(double[] design, double step) =>
        design.SelectMany((u, d) => new[] { u - step, u + step }.Where(moved => moved is >= 0 and <= 1)
            .Select(double[] (moved) => [.. design[..d], moved, .. design[(d + 1)..]])).Append(design);

    private IEnumerable<double[]> WholeGrid() => _definition.Variables.Aggregate<VariableInfo, IEnumerable<double[]>>(
        [[]],
        (designs, _) => designs.SelectMany(x => Polyline.Shares(FirstCells + 1).Select(double[] (u) => [.. x, u])));

    private Level Refine(Level level, int count)
    {
        while (level.Points.Length < count)
        {
            // Twice, so that a point can move in two variables.
            double step = level.Step / 2;
            var once = Best(level.Points.SelectMany(point => Around(point.Design, step)));
            level = new Level(Best(once.SelectMany(point => Around(point.Design, step))), step);
        }

        return level;
    }

    private (double[] Design, double[] Image)[] Best(IEnumerable<double[]> designs)
    {
        var byImage = new Dictionary<double[], double[]>(_byValues);
        foreach (double[] design in designs)
        {
            double[] image = new double[_definition.Objectives.Count];
            double[] point = [.. _definition.Variables.Zip(design, (v, u) => double.Lerp(v.Lower, v.Upper, u))];
            _problem.Evaluate(point, image, []);
            byImage[image] = design;
        }

        return [.. new PointSet(byImage.Keys).NonDominated().ToArrays().Select(image => (byImage[image], image))];
    }

    /// <summary>The best designs, in the unit cube, on a grid of some step.</summary>
    private sealed record Level((double[] Design, double[] Image)[] Points, double Step);
}
