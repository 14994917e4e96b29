using System.Globalization;

namespace MOoFA.Tests.Checkpoints;

/// <summary>
/// Checkpoints that released versions wrote, each beside a listing of what it holds. They are never rewritten. To add
/// those of a new format version or search revision, set MOOFA_WRITE_FIXTURES to the Fixtures folder and run these tests.
/// </summary>
public class FixtureTests
{
    private static readonly string? WriteTo = Environment.GetEnvironmentVariable("MOOFA_WRITE_FIXTURES");
    private static readonly string Folder =
        WriteTo ?? Path.Combine(AppContext.BaseDirectory, "Checkpoints", "Fixtures");

    [FixtureTheory]
    [InlineData(nameof(Tank), Algorithm.Adaptive)]
    [InlineData(nameof(Knapsack), Algorithm.Adaptive)]
    [InlineData(nameof(Ridge), Algorithm.Adaptive)]
    [InlineData(nameof(Dome), Algorithm.Paper)]
    public void A_released_checkpoint_opens_whole_and_resumes(string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm);
        SolverOptions options = scenario.Options with { MaxFrontSize = null };
        if (WriteTo is not null)
        {
            Write(Solver.Create(scenario.Problem, options).After(203), scenario);
        }

        string[] files = Directory.GetFiles(Folder, $"{scenario}-*.checkpoint");
        Assert.NotEmpty(files);
        foreach (string file in files)
        {
            Solver<IProblem, Design> solver = Solver.Create(scenario.Problem, options).Loaded(File.ReadAllBytes(file));
            Assert.Equal(File.ReadAllText(Path.ChangeExtension(file, ".txt")), List(solver));
            SolverResult result = solver.Solve();
            Assert.True(result.Evaluations >= scenario.Budget);
            result.AssertSound(scenario.Problem);
        }
    }

    [FixtureTheory]
    [InlineData(nameof(Tank), Algorithm.Surrogate)]
    public void A_released_checkpoint_with_a_log_and_a_journal_opens_whole_and_resumes(
        string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm, 24);
        using var scratch = new ScratchFolder();
        string path = scratch["run"], name = $"{scenario}-journal-v2";
        SolverOptions options = scenario.Options with { CheckpointPath = path, CheckpointInterval = TimeSpan.Zero };
        if (WriteTo is not null && !File.Exists(Path.Combine(Folder, name)))
        {
            // The files as a kill during the twentieth evaluation would leave them.
            Solver.Solve(
                new Spy(scenario.Problem, (call, _) =>
                {
                    if (call == 20)
                    {
                        File.Copy(path, Path.Combine(Folder, name));
                    }
                }),
                options with { CheckpointPath = path });
        }

        File.Copy(Path.Combine(Folder, name), path, overwrite: true);
        Solver<IProblem, Design> solver = Solver.Create(scenario.Problem, options);
        Assert.Equal(19, solver.GetResult().Log.Count);
        SolverResult<Design> result = solver.Solve();
        Assert.Equal(24, result.Log.Count);
        result.AssertSound(scenario.Problem);
    }

    private static void Write(Solver<IProblem, Design> solver, Scenario scenario)
    {
        string listing = List(solver);
        byte[] file = solver.ToBytes();
        string name = $"{scenario}-v{BitConverter.ToInt32(file, 8)}-r{BitConverter.ToInt32(Frames.Unwrap(file))}";
        string path = Path.Combine(Directory.CreateDirectory(Folder).FullName, name);
        if (!File.Exists(path + ".checkpoint"))
        {
            File.WriteAllBytes(path + ".checkpoint", file);
            File.WriteAllText(path + ".txt", listing);
        }
    }

    private static string List(Solver<IProblem, Design> solver)
    {
        SolverResult result = solver.GetResult();
        string[] lines =
        [
            Line("seed, evaluations, failures, iterations",
                [result.Seed, result.Evaluations, result.FailedEvaluations, result.Iterations]),
            Line("history at", result.History.Select(snapshot => (double)snapshot.Evaluations)),
            .. result.Designs.Select(design => Line("front", Digest.Row(design))).Order(StringComparer.Ordinal),
            .. solver.Ask().Select(trial => Line("awaited", [trial.Id, .. trial.Variables])),
        ];
        return string.Concat(lines);

        static string Line(string label, IEnumerable<double> values) =>
            $"{label}: {string.Join(' ', values.Select(value => value.ToString("R", CultureInfo.InvariantCulture)))}\n";
    }

    private sealed class FixtureTheoryAttribute : TheoryAttribute
    {
        public FixtureTheoryAttribute() =>
            Skip = WriteTo is not null || Directory.Exists(Folder) ? null : "No fixtures have been written.";
    }
}
