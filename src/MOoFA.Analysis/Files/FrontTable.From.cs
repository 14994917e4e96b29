using static System.FormattableString;

namespace MOoFA.Analysis;

public sealed partial record FrontTable
{
    internal static IReadOnlyList<string> FlagLabels { get; } = ["false", "true"];

    /// <summary>Returns a run's front, with its details and its history.</summary>
    /// <param name="result">The run.</param>
    public static FrontTable From(SolverResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return From(result.Definition, result.Designs) with
        {
            Details = RunDetails.AsText(result),
            Story = new(() => RunStory.Of(result)),
            History = [.. result.History.Select(snapshot => (snapshot.Evaluations, snapshot.Points))],
        };
    }

    /// <summary>Returns a table of some solutions, such as a thinned or filtered front.</summary>
    /// <typeparam name="TSolution">The problem's solution type.</typeparam>
    /// <param name="solutions">At least one evaluated solution, all of one problem.</param>
    public static FrontTable From<TSolution>(IEnumerable<TSolution> solutions)
        where TSolution : struct, ISolution<TSolution>
    {
        ArgumentNullException.ThrowIfNull(solutions);
        Design[] designs = [.. solutions.Select(solution => solution.Design)];
        if (designs.Length == 0)
        {
            throw new ArgumentException("A table needs at least one solution.", nameof(solutions));
        }

        ProblemDefinition problem = designs[0].Definition;
        return designs.All(design => HasShapeOf(design.Definition, problem) && AreFinite(design.Objectives))
            ? From(problem, designs)
            : throw new ArgumentException("The solutions must be evaluated, and of one problem.", nameof(solutions));
    }

    /// <summary>Returns a table of objectives alone, named f1, f2 and so on.</summary>
    /// <param name="name">The table's name.</param>
    /// <param name="points">At least one point.</param>
    public static FrontTable FromPoints(string name, PointSet points)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(points);
        if (points.Count == 0)
        {
            throw new ArgumentException("A table needs at least one point.", nameof(points));
        }

        return new FrontTable(name, [.. points.Maximize.Select((maximize, i) =>
            new FrontColumn(
                Invariant($"f{i + 1}"), [.. Enumerable.Range(0, points.Count).Select(row => points[row][i])])
            {
                Maximize = maximize,
            })]);
    }

    internal static FrontTable From(ProblemDefinition problem, IReadOnlyList<Design> designs)
    {
        IReadOnlyList<FrontColumn> objectives = [.. problem.Objectives.Select((objective, i) =>
            new FrontColumn(objective.Name, [.. designs.Select(design => design.Objectives[i])])
            {
                Maximize = objective.Maximize,
            })];
        return new FrontTable(problem.Name, objectives)
        {
            Variables = [.. problem.Variables.Select((variable, i) =>
                ColumnOf(variable, designs.Select(design => design.Variables[i])))],
            Constraints = [.. problem.Constraints.Select((constraint, i) =>
                ColumnOf(constraint, designs.Select(design => design.Constraints[i])))],
            Others = problem.Objectives.Any(objective => objective.IsNoisy)
                ? [new FrontColumn(
                    FrontFormat.Measurements, [.. designs.Select(design => (double)design.Measurements)])]
                : [],
        };
    }

    private static FrontColumn ColumnOf(VariableInfo variable, IEnumerable<double> values) => variable.Kind switch
    {
        VariableKind.Flag => FrontColumn.OfText(variable.Name, values.Select(variable.Format), FlagLabels),
        VariableKind.Choice => FrontColumn.OfText(
            variable.Name, values.Select(variable.Format), variable.Choices.Select(choice => choice.Name)),
        _ => new FrontColumn(variable.Name, [.. values]) { Log = variable.Log },
    };

    private static FrontColumn ColumnOf(ConstraintInfo constraint, IEnumerable<double> values) => constraint.IsCondition
        ? new FrontColumn(constraint.Name, [.. values.Select(value => value >= 1 ? 1.0 : 0.0)], FlagLabels)
        : new FrontColumn(constraint.Name, [.. values]);

    // Each run describes its problem anew, so solutions of two runs have equal definitions, not the same one.
    private static bool HasShapeOf(ProblemDefinition one, ProblemDefinition other) =>
        one == other || NamesOf(one).SequenceEqual(NamesOf(other));

    private static IEnumerable<string> NamesOf(ProblemDefinition problem) =>
        problem.Variables.Select(variable => variable.Name).Append("")
            .Concat(problem.Objectives.Select(objective => objective.Name)).Append("")
            .Concat(problem.Constraints.Select(constraint => constraint.Name));

    private static bool AreFinite(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
            {
                return false;
            }
        }

        return true;
    }
}
