using System.Runtime.Intrinsics;
using MOoFA;
using MOoFA.TestChild;

switch (args)
{
    case ["fronts"]:
        Console.WriteLine(
            Vector512.IsHardwareAccelerated ? 512
            : Vector256.IsHardwareAccelerated ? 256
            : Vector128.IsHardwareAccelerated ? 128
            : 0);
        foreach (Scenario scenario in Scenario.All)
        {
            Console.WriteLine($"{scenario} {Digest.Of(scenario.CreateSolver().Solve())}");
        }

        return 0;

    case ["resume", string folder]:
        foreach (Scenario scenario in Scenario.All)
        {
            SolverOptions options = scenario.Options with { CheckpointPath = Path.Combine(folder, $"{scenario}") };
            Solver<IProblem, Design> solver = Solver.Create(scenario.Problem, options);
            Console.WriteLine($"{scenario} from {solver.Progress.Evaluations}: {Digest.Of(solver.Solve())}");
        }

        return 0;

    case ["save-until-killed", string path]:
        Solver<IProblem, Design> doomed = Solver.Create(
            Scenario.Endless.Problem,
            Scenario.Endless.Options with { CheckpointPath = path, CheckpointInterval = TimeSpan.Zero });
        doomed.Step(TimeSpan.Zero);
        doomed.Step(TimeSpan.Zero);
        Console.WriteLine("running");

        // The slice only ends a process that its test has abandoned.
        doomed.Step(TimeSpan.FromMinutes(1));
        return 1;

    default:
        Console.Error.WriteLine("Expected: fronts | resume FOLDER | save-until-killed FILE");
        return 2;
}
