using MOoFA.Adaptive;
using MOoFA.Archive;
using MOoFA.Kernels;
using MOoFA.Paper;
using MOoFA.Searching;
using MOoFA.Space;

namespace MOoFA.Tests.Searching;

public class SearchTests
{
    private const int Evaluations = 3000;

    [Theory]
    [InlineData(Algorithm.Adaptive)]
    [InlineData(Algorithm.Paper)]
    public void A_search_reaches_the_front_with_no_run_around_it(Algorithm algorithm)
    {
        Valley.Problem problem = default;
        var space = new SearchSpace(problem.Describe());
        var archive = new ParetoArchive(2, space.Definition.RowWidth, 100, Evaluations);
        var budget = new Budget(Evaluations);
        var context = new SearchContext(space, new RandomSource(1), archive, budget);
        ISearch search = algorithm == Algorithm.Adaptive
            ? new AdaptiveSearch(context, null)
            : new PaperSearch(context, new PaperSettings(algorithm, 12, null, new PaperOptions()));
        var batch = new Batch(space.Definition, space.Stride, search.LargestBatch);

        search.Reset();
        while (budget.Evaluations < Evaluations)
        {
            batch.Count = search.Propose(batch, batch.Capacity);
            for (int row = 0; row < batch.Count; row++)
            {
                space.Decode(batch.Position(row), batch.Table.PaddedRow(row));
                problem.Evaluate(batch.Variables(row), batch.Outputs(row), []);
                space.Definition.KeyOf(batch.Table.Row(row), batch.Key(row));
                batch.States[row] = TrialState.Evaluated;
            }

            budget.Evaluations += batch.Count;
            budget.Iterations += search.Accept(batch) ? 1 : 0;
            batch.Close();
        }

        archive.Merge();
        double[] heights = [.. archive.Keys.ToArray().Chunk(2).Select(key => key[1] - 1 + Math.Sqrt(key[0])).Order()];
        Assert.InRange(heights.Length, 30, 200);
        Assert.InRange(heights[heights.Length / 2], 0, 0.02);
    }
}
