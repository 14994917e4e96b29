using static System.FormattableString;

namespace MOoFA.Analysis;

/// <summary>A report's fronts, checked and brought to one order of objectives and one set of directions.</summary>
internal sealed class ReportContent
{
    public ReportContent(IEnumerable<FrontTable> fronts, ReportOptions options)
    {
        ArgumentNullException.ThrowIfNull(fronts);
        FrontTable[] given = [.. fronts];
        if (given.Length == 0 || given.Any(front => front is null))
        {
            throw new ArgumentException("A report needs at least one front, and none may be null.", nameof(fronts));
        }

        Fronts = [.. given.Select(front => front.InOrderOf(given[0]))];
        Reference = options.ReferenceFront is { Count: > 0 } reference ? reference : null;
        Maximize = AgreeOnDirections(
        [
            .. Fronts.Select(
                front => (Wording.Quote(front.Name), front.Objectives.Select(column => column.Maximize).ToArray())),
            .. Reference is null ? [] : new[] { ("the reference front", Reference.Maximize.ToArray()) },
        ]);
        Columns = ReportColumn.Merge(Fronts, Maximize);
        CheckSize();
        Title = options.Title ?? string.Join(", ", Fronts.Select(front => front.Name).Distinct());
    }

    public string Title { get; }

    public IReadOnlyList<FrontTable> Fronts { get; }

    public IReadOnlyList<ReportColumn> Columns { get; }

    public PointSet? Reference { get; }

    private bool[] Maximize { get; }

    /// <summary>Returns the row of the best compromise. Dominated rows, which anyone's file may hold, play no part.</summary>
    public int? KneeOf(FrontTable front)
    {
        if (front.Count == 0 || !front.IsFeasible)
        {
            return null;
        }

        PointSet all = Directed(front.AllPoints());
        PointSet best = all.NonDominated() is var kept && kept.Count < all.Count ? kept : all;
        int knee = FrontGeometry.Knee(best.Minimized().Values, best.ObjectiveCount);
        return Enumerable.Range(0, all.Count).First(row => all[row].SequenceEqual(best[knee]));
    }

    /// <summary>Returns IGD+ at each snapshot, to the reference front or the final one, on that front's scale.</summary>
    public IEnumerable<(long Evaluations, double Distance)> ConvergenceOf(FrontTable front)
    {
        const int MostTargets = 1_000;
        if (front.History.Count == 0 || front.Count == 0 || !front.IsFeasible)
        {
            return [];
        }

        PointSet scale = Directed(Reference ?? front.AllPoints());
        int stride = (scale.Count + MostTargets - 1) / MostTargets;
        var targets = new PointSet(scale.Normalize(scale).ToArrays().Where((_, i) => i % stride == 0));

        // A snapshot holds only a few fireflies, so each is measured together with those before it.
        IEnumerable<double[]> seen = [];
        var steps = new List<(long, double)>();
        foreach (var (evaluations, points) in front.History.Where(step => step.Points.Count > 0))
        {
            PointSet found = new PointSet(seen.Concat(points), Maximize).NonDominated();
            seen = found.ToArrays();
            steps.Add((evaluations, Math.Min(Indicators.IgdPlus(found.Normalize(scale), targets), double.MaxValue)));
        }

        return steps;
    }

    private static bool[] AgreeOnDirections((string Name, bool[] Maximize)[] sets)
    {
        // A file that maximises nothing may just not say, and takes the directions of one that does.
        (string name, bool[] agreed) = sets.FirstOrDefault(set => set.Maximize.Contains(true), sets[0]);
        foreach ((string other, bool[] maximize) in sets)
        {
            if (maximize.Length != agreed.Length)
            {
                throw new ArgumentException(
                    Invariant($"There are {agreed.Length} objectives in {name}, but {maximize.Length} in {other}."));
            }

            if (maximize.Contains(true) && !maximize.SequenceEqual(agreed))
            {
                throw new ArgumentException($"Different objectives are maximised in {name} and in {other}.");
            }
        }

        return agreed;
    }

    private PointSet Directed(PointSet points) => new(points.Values, points.ObjectiveCount, Maximize);

    private void CheckSize()
    {
        long designs = Fronts.Sum(front => (long)front.Count) + (Reference?.Count ?? 0);
        if (designs > FrontReport.MaxDesigns || designs * Columns.Count > FrontTable.MaxCells)
        {
            throw new ArgumentException(
                Invariant($"A report holds at most {FrontReport.MaxDesigns:N0} designs ")
                + Invariant($"and {FrontTable.MaxCells:N0} values, but this one has {designs:N0} designs ")
                + Invariant($"of {Columns.Count:N0} values each. Thin the front first."));
        }
    }
}
