namespace MOoFA.Analysis.Tests.Files;

/// <summary>Small runs that between them have every kind of variable, objective and constraint.</summary>
internal static class SampleRuns
{
    public static readonly string[] HostileNames =
    [
        "</script><script>window.broken = true</script>",
        "=1+1",
        "<img src=x onerror=\"window.broken = true\">",
        "@SUM(A1);=2,+3\t-4\n=5",
        "Größe 名前 (maximize)",
        "# '=not a comment",
    ];

    public static IProblem Bracket { get; } = new Formula(
        new ProblemBuilder("Bracket")
            .Real("thickness", 0.001, 0.1, log: true)
            .Whole("bolts", 2, 9)
            .Flag("ribbed")
            .Choice("material", ("Steel", 10), ("Aluminium", 20), ("Titanium", 5))
            .Minimize("Mass")
            .Maximize("Stiffness")
            .Constraint("Stress", atMost: 400)
            .Condition("Fits"),
        x => [(x[0] * x[3] * (1 + x[2])) + (x[1] / 70), Math.Sqrt(x[0] * x[1] * x[3]) * (1 + (x[2] / 3)), 1 / x[0], 1]);

    public static IProblem Hostile { get; } = new Formula(
        new ProblemBuilder("</title>=1,=2;\n\"<b>%41")
            .Real(HostileNames[5], 0, 1)
            .Real(HostileNames[4], 0, 1)
            .Choice(HostileNames[3], [.. HostileNames.Select((name, i) => (name, (double)i))])
            .Minimize(HostileNames[0])
            .Maximize(HostileNames[1])
            .Constraint(HostileNames[2], atMost: 9),
        x => [x[0] + x[2], Math.Sqrt(x[0] + x[2]), x[1]]);

    public static IProblem Impossible { get; } = new Formula(
        new ProblemBuilder("Impossible").Real("x", 0, 1).Minimize("f").Constraint("g", atLeast: 2),
        x => [x[0], x[0]]);

    public static SolverResult<Design> Solve(IProblem problem) =>
        Solver.Solve(problem, new SolverOptions { Seed = 7, MaxEvaluations = 1_500, MaxFrontSize = 200 });

    /// <summary>Two designs with orders, sums, lists, conditions and a guard.</summary>
    public static SolverResult<Design> Rota() => Solver.Solve(
        new Formula(
            new ProblemBuilder("Rota")
                .Permutation("order", 3)
                .Reals("share", 2, [0], [1]).Sum("share", 1)
                .Choices("shift", 2, ("Day", 4), ("Night", 2))
                .Whole("van", 0, 5).Unordered("van")
                .WholeOf("load", 32, 16).ActiveWhen("load", "late")
                .Flag("late")
                .Minimize("Time").Maximize("Pay")
                .Condition("Legal").Guard("Legal"),
            x => [x[0], x[0], 1]),
        new SolverOptions
        {
            MaxEvaluations = 2,
            StartingPoints = [[0, 2, 1, 0.25, 0.75, 4, 2, 5, 16, 1], [2, 0, 1, 1, 0, 2, 2, 0, 32, 0]],
        });

    public static FrontTable Read(string text, FrontReadOptions? options = null) =>
        FrontTable.Read(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)), "front.csv", options);

    internal sealed class Formula(ProblemBuilder shape, Func<double[], double[]> outputs) : IGuardedProblem
    {
        public ProblemDefinition Describe() => shape.Build();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            double[] values = outputs(variables.ToArray());
            values.AsSpan(0, objectives.Length).CopyTo(objectives);
            values.AsSpan(objectives.Length).CopyTo(constraints);
        }

        public void EvaluateGuards(ReadOnlySpan<double> variables, Span<double> constraints) =>
            outputs(variables.ToArray()).AsSpan(^constraints.Length).CopyTo(constraints);
    }
}
