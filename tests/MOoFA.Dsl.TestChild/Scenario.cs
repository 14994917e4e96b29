namespace MOoFA.TestChild;

/// <summary>A short seeded run, with a front small enough to be thinned, that any process can repeat by name.</summary>
public sealed record Scenario(string ProblemName, Algorithm Algorithm, long Budget = 800)
{
    private static readonly IProblem[] Problems =
        [default(Valley.Problem), default(Dome.Problem), default(Hyperdome.Problem), default(Tank.Problem),
            default(Knapsack.Problem)];

    public static IReadOnlyList<Scenario> All { get; } =
        [.. Problems.SelectMany(problem =>
            Enum.GetValues<Algorithm>().Select(algorithm => new Scenario(problem.Describe().Name, algorithm)))];

    public static Scenario Endless { get; } = new(nameof(Tank), Algorithm.Adaptive, 100_000_000);

    public IProblem Problem => Problems.Single(problem => problem.Describe().Name == ProblemName);

    public SolverOptions Options => new()
    {
        Algorithm = Algorithm,
        Seed = 1,
        MaxEvaluations = Budget,
        MaxFrontSize = 20,
        PopulationSize = Algorithm switch { Algorithm.Adaptive => null, Algorithm.PaperDominated => 24, _ => 9 },
    };

    public Solver<IProblem, Design> CreateSolver() => Solver.Create(Problem, Options);

    public override string ToString() => $"{ProblemName}-{Algorithm}";
}
