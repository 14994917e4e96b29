using System.CommandLine;
using MOoFA.Analysis;

namespace MOoFA.Performance.Combinatorial;

internal static class PuzzlesCommand
{
    private const int Budget = 25_000;
    private const int Seeds = 5;

    public static Command Create()
    {
        var data =
            new Option<int>("--data") { Description = "The seed of the problems' data.", DefaultValueFactory = _ => 2 };
        var command =
            new Command("puzzles", "Scores discrete problems beside a local search written for each.") { data };
        command.SetAction(given =>
        {
            MarkdownTable.Start("Flags, whole numbers and orders", "Problem", "Adaptive", "Local search");
            foreach (string[] row in Puzzles.All(given.GetValue(data)).AsParallel().AsOrdered().Select(Score))
            {
                MarkdownTable.Row(row);
            }

            MarkdownTable.End(
                $"The median share of the best known front's hypervolume, over {Seeds} runs of {Budget:N0} evaluations.");
        });
        return command;
    }

    private static string[] Score(Puzzle puzzle)
    {
        double[][][] ours =
        [
            .. from seed in Enumerable.Range(1, Seeds)
               let result = Solver.Solve(puzzle, new SolverOptions { Seed = seed, MaxEvaluations = Budget })
               select result.Designs.Where(_ => result.IsFeasible).Select(design => design.Objectives.ToArray())
                   .ToArray(),
        ];
        double[][] best = LocalSearch.Front([.. LocalSearch.BestKnown(puzzle), .. ours.SelectMany(front => front)]);
        IEnumerable<double[][]> theirs =
            Enumerable.Range(1, Seeds)
                .Select(seed => LocalSearch.Run(puzzle, LocalSearch.Ranges(best), Budget, 0, seed));
        return [puzzle.Definition.Name, Median(ours), Median(theirs)];

        string Median(IEnumerable<double[][]> fronts) =>
            $"{Summary.Of(fronts.Select(front => LocalSearch.Share(front, best))).Median:F3}";
    }
}
