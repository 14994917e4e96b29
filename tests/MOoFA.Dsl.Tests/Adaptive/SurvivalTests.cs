using CsCheck;
using MOoFA.Adaptive.Survival;

namespace MOoFA.Tests.Adaptive;

public class SurvivalTests
{
    [Fact]
    public void Infeasible_candidates_go_first_then_duplicates_then_the_most_dominated() =>
        Gen.Select(Properties.Points(1, 4, 60), Gen.Int[2, 40]).Check(input =>
        {
            (double[][] points, int size) = input;
            Pool swarm = new(points[0].Length, size), candidates = Candidates(points);
            new Selection(points[0].Length, points.Length, new ObjectiveScale(points[0].Length))
                .Select(candidates, size, swarm, new int[points.Length + 1]);

            bool IsFeasible(int i) => candidates.Violations[i] == 0;
            int[] all = [.. Enumerable.Range(0, points.Length)];
            int[] distinct = [.. all.Where(
                i => IsFeasible(i) && !all.Any(j => j > i && IsFeasible(j) && points[j].SequenceEqual(points[i])))];
            double Standing(int i) => distinct.Contains(i)
                ? distinct.Count(j => Properties.Dominates(points[j], points[i]))
                : 1000 + candidates.Violations[i];

            Assert.Equal(all.Select(Standing).Order().Take(size), Members(swarm).Select(Standing).Order());
            for (int k = 0; k < points[0].Length && size >= points[0].Length && distinct.Length > 0; k++)
            {
                Assert.Equal(distinct.Min(i => points[i][k]), Members(swarm).Where(IsFeasible).Min(i => points[i][k]));
            }
        });

    [Fact]
    public void The_curve_keeps_what_dropping_the_most_crowded_one_at_a_time_keeps()
    {
        int selections = 0;
        Gen.Select(Properties.Points(2, 2, 80), Gen.Int[2, 20]).Check(input =>
        {
            (double[][] points, int size) = input;
            Pool swarm = new(2, size), candidates = Candidates(points);
            var scale = new ObjectiveScale(2);
            int[] undominated = new int[points.Length + 1];
            int count = new CurveSelection(points.Length, scale).TrySelect(candidates, size, swarm, undominated);

            int[] feasible = [.. Enumerable.Range(0, points.Length).Where(i => candidates.Violations[i] == 0)];
            List<int> front =
            [
                .. feasible.Where(i => !feasible.Any(
                    j => Properties.Dominates(points[j], points[i]) || (j > i && points[j].SequenceEqual(points[i]))))
                    .OrderBy(i => points[i][0]),
            ];
            Assert.Equal(front.Count < size ? -1 : front.Count, count);
            if (count < 0)
            {
                return;
            }

            Assert.Equal(front, undominated[..count]);
            float Term(int k, int i, int j) => scale.Apply(k, points[j][k]) - scale.Apply(k, points[i][k]) is var by
                && by > 0 ? by * by : by * 0.1f * (by * 0.1f);
            int Crowding(int i) =>
                front.Where(j => j != i).Min(j => MOoFA.Kernels.Ranked.Pack(Term(0, i, j) + Term(1, i, j), 0).Bits);
            while (front.Count > size)
            {
                front.Remove(front[1..^1].MinBy(Crowding));
            }

            Assert.Equal(front, Members(swarm));
            selections++;
        });
        Assert.True(selections > 30);
    }

    private static IEnumerable<int> Members(Pool swarm) => swarm.Sources.Take(swarm.Count).Select(source => ~source);

    /// <summary>All are trials, and every seventh is infeasible.</summary>
    private static Pool Candidates(double[][] points)
    {
        var pool = new Pool(points[0].Length, points.Length) { Count = points.Length };
        Properties.ByColumn<double>(points).Values.CopyTo(pool.Keys.Values, 0);
        for (int i = 0; i < points.Length; i++)
        {
            (pool.Sources[i], pool.Violations[i]) = (~i, i % 7 == 6 ? 1.0 / i : 0);
        }

        return pool;
    }
}
