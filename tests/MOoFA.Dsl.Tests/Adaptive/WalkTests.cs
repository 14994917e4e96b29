namespace MOoFA.Tests.Adaptive;

/// <summary>Discrete problems whose best points can be worked out.</summary>
public class WalkTests
{
    private static readonly SolverOptions Options = new() { Seed = 1, MaxEvaluations = 8000 };

    [Fact]
    public void A_knapsack_is_packed_as_well_as_by_the_greedy_rule_at_every_weight()
    {
        (double[] load, double[] first, double[] second) = (Draw(1, 120), Draw(2, 120), Draw(3, 120));
        SolverResult result = Solve(
            new ProblemBuilder("Sack").Flags("x", 120).Maximize("f", 2).Constraint("load", atMost: 200),
            x => [Dot(x, first), Dot(x, second), Dot(x, load)]);
        foreach (double w in (double[])[0, 0.3, 0.7, 1])
        {
            double Worth(int i) => (w * first[i]) + ((1 - w) * second[i]);
            double room = 200;
            double greedy = Enumerable.Range(0, 120).OrderBy(i => load[i] / Worth(i))
                .TakeWhile(i => (room -= load[i]) >= 0).Sum(Worth);
            double found = result.Designs.Max(design => (w * design.Objectives[0]) + ((1 - w) * design.Objectives[1]));
            Assert.InRange(found / greedy, 0.98, 1.05);
        }
    }

    [Fact]
    public void One_flag_in_each_row_is_the_cheapest()
    {
        (double[] first, double[] second) = (Draw(4, 60), Draw(5, 60));
        SolverResult result = Solve(
            new ProblemBuilder("Rows").Flags("x", 60).Minimize("f", 2).Equality("row", 1, count: 15),
            x => [Dot(x, first), Dot(x, second), .. x.Chunk(4).Select(row => row.Sum())]);
        AssertEnds(result, first.Chunk(4).Sum(row => row.Min()), second.Chunk(4).Sum(row => row.Min()));
    }

    [Fact]
    public void Whole_numbers_with_a_total_go_where_they_are_cheapest()
    {
        (double[] first, double[] second) = (Draw(6, 25), Draw(7, 25));
        SolverResult result = Solve(
            new ProblemBuilder("Total").Wholes("x", 25, [0], [10]).Minimize("f", 2).Equality("total", 80),
            x => [Dot(x, first), Dot(x, second), x.Sum()]);
        AssertEnds(result, 10 * first.Order().Take(8).Sum(), 10 * second.Order().Take(8).Sum());
    }

    [Fact]
    public void A_subset_takes_the_cheapest()
    {
        (double[] first, double[] second) = (Draw(8, 70), Draw(9, 70));
        SolverResult result = Solve(
            new ProblemBuilder("Team").Flags("x", 70).Sum("x", 9).Minimize("f", 2),
            x => [Dot(x, first), Dot(x, second)]);
        AssertEnds(result, first.Order().Take(9).Sum(), second.Order().Take(9).Sum());
    }

    [Fact]
    public void Neighbours_matter_in_a_round_of_stops_on_a_circle()
    {
        double[] angles = Array.ConvertAll(Draw(10, 40), draw => draw * Math.Tau / 8);
        static double Round(double[] stops) =>
            stops.Select((angle, i) => Math.Abs(Math.Sin((angle - stops[(i + 1) % stops.Length]) / 2))).Sum();
        SolverResult result = Solve(
            new ProblemBuilder("Round").Permutation("x", 40).Minimize("f"),
            x => [Round(Array.ConvertAll(x, stop => angles[(int)stop]))]);
        AssertEnds(result, Round([.. angles.Order()]));
    }

    [Fact]
    public void Precedence_matters_when_jobs_wait_for_each_other()
    {
        (double[] hours, double[] urgency) = (Draw(11, 30), Draw(12, 30));
        double Wait(IEnumerable<int> jobs)
        {
            double clock = 0;
            return jobs.Sum(job => urgency[job] * (clock += hours[job]));
        }

        SolverResult result = Solve(
            new ProblemBuilder("Jobs").Permutation("x", 30).Minimize("f"), x => [Wait(x.Select(job => (int)job))]);
        AssertEnds(result, Wait(Enumerable.Range(0, 30).OrderBy(job => hours[job] / urgency[job])));
    }

    [Fact]
    public void Places_matter_when_goods_go_on_shelves()
    {
        (double[] picks, double[] reach) = (Draw(13, 30), Draw(14, 30));
        SolverResult result = Solve(
            new ProblemBuilder("Shelves").Permutation("x", 30).Minimize("f"),
            x => [Dot(Array.ConvertAll(x, good => picks[(int)good]), reach)]);
        AssertEnds(result, Dot([.. picks.Order()], [.. reach.OrderDescending()]));
    }

    private static SolverResult<Design> Solve(ProblemBuilder shape, Func<double[], double[]> outputs) =>
        Solver.Solve(new Formula(shape, outputs), Options);

    private static void AssertEnds(SolverResult result, params double[] best)
    {
        Assert.True(result.IsFeasible);
        Assert.All(best.Index(), end =>
            Assert.InRange(result.Designs.Min(design => design.Objectives[end.Index]) / end.Item, 0.999999, 1.01));
    }

    private static double[] Draw(int seed, int count)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => 1 + (8 * random.NextDouble()))];
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();
}
