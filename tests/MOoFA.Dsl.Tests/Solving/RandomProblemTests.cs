namespace MOoFA.Tests.Solving;

public class RandomProblemTests
{
    private static readonly double[] Magnitudes = [1, 1, 1, 1, 1e-12, 1e12, 1e-310, double.MaxValue, 0];

    [Theory, EveryAlgorithm]
    public async Task Any_problem_under_any_options_gives_a_sound_front_and_resumes_exactly(Algorithm algorithm)
    {
        await Fuzzing.RunAsync(40, random =>
        {
            IProblem problem = RandomProblem(random);
            SolverOptions options = RandomOptions(random) with { Algorithm = algorithm };
            if (algorithm == Algorithm.Adaptive && random.Next(2) == 0)
            {
                options = options with { MaxEvaluations = 25_000, MaxIterations = random.Next(1, 60) };
            }

            var spy = new Spy(problem);
            Solver<IProblem, Design> whole = Solver.Create<IProblem>(spy, options);
            if (Record.Exception(() => whole.Run()) is Exception error)
            {
                Assert.StartsWith("All ", Assert.IsType<SolverException>(error).Message);
                return;
            }

            whole.GetResult().AssertSound(problem);
            Assert.InRange(spy.Calls, 1, options.MaxEvaluations!.Value);
            Assert.InRange(whole.Front.Count, 1, options.MaxFrontSize ?? spy.Calls);

            // Starting points are checked against bounds, grids and choices.
            Solver.Create(problem, options with { StartingPoints = spy.Points });

            Solver<IProblem, Design> parts = Solver.Create(problem, options);
            while (!parts.IsFinished)
            {
                parts.Loaded(parts.After(random.Next(80)).ToBytes());
            }

            Assert.Equal(Digest.Of(whole.GetResult()), Digest.Of(parts.GetResult()));
        });
    }

    private static SolverOptions RandomOptions(Random random) => new()
    {
        Seed = random.NextInt64(),
        MaxEvaluations = random.Next(1, 400),
        PopulationSize = random.Next(4) == 0 ? null : random.Next(2, 20),
        MaxFrontSize = random.Next(2) == 0 ? null : random.Next(1, 12),
        StallEvaluations = random.Next(3) == 0 ? random.Next(1, 200) : null,
        GapTolerance = random.Next(6) == 0 ? random.NextDouble() + 0.01 : null,
    };

    private static Formula RandomProblem(Random random)
    {
        var shape = new ProblemBuilder("Random");
        int variables = random.Next(1, 11), objectives = random.Next(1, 6), constraints = random.Next(3);
        for (int v = 0; v < variables; v++)
        {
            AddVariable(shape, $"x{v}", random);
        }

        double[] factors = random.GetItems(Magnitudes, objectives + constraints);
        for (int k = 0; k < factors.Length; k++)
        {
            _ = k < objectives ? random.Next(2) == 0 ? shape.Minimize($"F{k}") : shape.Maximize($"F{k}")
                : random.Next(3) == 0 ? shape.Equality($"H{k}", 0, factors[k] / 20)
                : shape.Constraint($"G{k}", atMost: factors[k] * ((2 * random.NextDouble()) - 1));
        }

        double failing = random.Next(3) == 0 ? random.NextDouble() : 2;
        return new Formula(shape, x =>
            [.. factors.Select((factor, k) => Wave(x, 9) > failing ? double.NaN : factor * Wave(x, k))]);

        static double Wave(double[] x, int k) => Math.Sin(x.Select((value, v) => Math.Sin(value + (k * (v + 1)))).Sum());
    }

    private static ProblemBuilder AddVariable(ProblemBuilder shape, string name, Random random)
    {
        double size = Magnitudes[random.Next(Magnitudes.Length)], start = random.Next(-50, 50) / 10.0;
        return random.Next(9) switch
        {
            0 => shape.Flag(name),
            1 => shape.Choice(name, [.. Enumerable.Range(0, random.Next(1, 5)).Select(i => ($"C{i}", start - i))]),
            2 => shape.Whole(name, start, start + random.Next(1, 9), step: random.Next(3)),
            3 => shape.Whole(name, 1, random.Next(1, int.MaxValue), log: true),
            4 => shape.Real(name, start, start + (3 * random.NextDouble()), step: random.Next(1, 30) / 70.0),
            5 => shape.Real(name, double.Epsilon, Math.Max(size, double.Epsilon), log: true),
            6 => shape.Real(name, -size, size),
            _ => shape.Real(name, start, start + 2),
        };
    }
}
