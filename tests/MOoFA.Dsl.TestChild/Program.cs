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

    case ["run-out-of-room", string path]:
        SolverOptions saving = new Scenario(nameof(Valley), Algorithm.Adaptive, 600).Options;
        Valley.Problem.Solver cramped = Valley.CreateSolver(saving with { MaxFrontSize = null, CheckpointPath = path });
        byte[] good = File.ReadAllBytes(path);
        FileSizeLimit.Set(1000);
        SolverResult result = cramped.Solve();
        Console.WriteLine(Digest.Of(result));
        Console.WriteLine(result.CheckpointError is null ? "saved" : "not saved");
        string[] files = Directory.GetFiles(Path.GetDirectoryName(path)!);
        Console.WriteLine(files.Length == 1 && File.ReadAllBytes(path).SequenceEqual(good) ? "untouched" : "touched");
        FileSizeLimit.Set(ulong.MaxValue);
        Console.WriteLine(cramped.Solve().CheckpointError is null ? "saved" : "not saved");
        return 0;

    default:
        Console.Error.WriteLine("Expected: fronts | resume FOLDER | save-until-killed FILE | run-out-of-room FILE");
        return 2;
}
