namespace MOoFA.TestChild;

/// <summary>A short seeded run, with a front small enough to be thinned, that any process can repeat by name.</summary>
public sealed record Scenario(string ProblemName, Algorithm Algorithm, long Budget = 800)
{
    private static readonly IProblem[] Problems =
    [
        default(Valley.Problem), default(Dome.Problem), default(Hyperdome.Problem),
        default(Tank.Problem), default(Knapsack.Problem), default(Ridge.Problem),
    ];

    /// <summary>All but the surrogate, which takes milliseconds for a point and has tests of its own.</summary>
    public static Algorithm[] QuickAlgorithms { get; } = [.. Enum.GetValues<Algorithm>().Except([Algorithm.Surrogate])];

    public static IReadOnlyList<Scenario> All { get; } =
    [
        .. from problem in Problems
           from algorithm in problem is Ridge.Problem ? [Algorithm.Adaptive] : QuickAlgorithms
           select new Scenario(problem.Describe().Name, algorithm),
    ];

    public static Scenario Endless { get; } = new(nameof(Tank), Algorithm.Adaptive, 100_000_000);

    public IProblem Problem => Problems.Single(problem => problem.Describe().Name == ProblemName);

    public SolverOptions Options => new()
    {
        Algorithm = Algorithm,
        Seed = 1,

        // Adaptive has moves that it only makes on a large budget, so one scenario is the start of such a run.
        MaxEvaluations = ProblemName == nameof(Ridge) ? 25_000 : Budget,
        MaxIterations = ProblemName == nameof(Ridge) ? (int)(Budget / 10) : null,
        MaxFrontSize = 20,
        PopulationSize = Algorithm switch { Algorithm.Adaptive => null, Algorithm.PaperDominated => 24, _ => 9 },
    };

    public Solver<IProblem, Design> CreateSolver() => Solver.Create(Problem, Options);

    public override string ToString() => $"{ProblemName}-{Algorithm}";
}
