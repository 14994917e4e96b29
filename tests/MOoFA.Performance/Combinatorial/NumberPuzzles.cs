using static MOoFA.Performance.Combinatorial.Puzzle;

namespace MOoFA.Performance.Combinatorial;

/// <summary>Problems in whole numbers, labels and amounts.</summary>
internal static class NumberPuzzles
{
    /// <summary>Each region has a fixed number of people, and a desk is helped a little by the next.</summary>
    public static Puzzle Totals(Random random, int regions, int desks, int most)
    {
        int count = regions * desks, usual = most / 3;
        (double[] work, double[] pay) = (Draw(random, count, 5, 50), Draw(random, count, 1, 4));
        double[] ones = [.. Enumerable.Repeat(1.0, desks)];
        return new(
            Named($"{count} whole numbers up to {most}, {regions} totals").Wholes("x", count, [0], [most])
                .Equality("total", usual * desks, count: regions),
            (x, f, g) =>
            {
                (f[0], f[1]) = (0, Dot(x, pay));
                for (int i = 0; i < count; i++)
                {
                    f[0] += work[i] / (1 + x[i] + (0.3 * x[(i + 1) % count]));
                }

                for (int region = 0; region < regions; region++)
                {
                    g[region] = Dot(x.Slice(region * desks, desks), ones);
                }
            },
            [.. Enumerable.Repeat((double)usual, count)],
            (x, chance) =>
            {
                int from = chance.Next(count), to = from - (from % desks) + chance.Next(desks);
                double moved = Math.Min(chance.Next(1, 2 + (most / 10)), Math.Min(x[from], most - x[to]));
                x[from] -= moved;
                x[to] += moved;
            });
    }

    /// <summary>The time of the busiest machine against the cost, or two costs under a limit on each machine.</summary>
    public static Puzzle Machines(Random random, int jobs, int machines, bool isLimited)
    {
        (double[] hours, double[] cost) = (Draw(random, jobs * machines, 2, 9), Draw(random, jobs * machines, 1, 9));
        double[] other = Draw(random, jobs * machines, 1, 9);
        ProblemBuilder shape = Named($"{jobs} jobs on {machines} machines, {(isLimited ? "limited" : "makespan")}")
            .Wholes("x", jobs, [0], [machines - 1]).Unordered("x");
        double[] start = [.. Counting(jobs).Select(job => job % machines)];
        double limit = Enumerable.Range(0, machines)
            .Max(machine =>
                Enumerable.Range(0, jobs).Sum(job => start[job] == machine ? hours[(job * machines) + machine] : 0));
        return new(
            isLimited ? shape.Constraint("load", atMost: limit, count: machines) : shape,
            (x, f, g) =>
            {
                Span<double> loads = stackalloc double[machines];
                f.Clear();
                for (int job = 0; job < jobs; job++)
                {
                    int at = (job * machines) + (int)x[job];
                    loads[(int)x[job]] += hours[at];
                    (f[0], f[1]) = (isLimited ? f[0] + other[at] : Math.Max(f[0], loads[(int)x[job]]), f[1] + cost[at]);
                }

                loads[..g.Length].CopyTo(g);
            },
            start,
            (x, chance) =>
            {
                if (chance.Next(2) == 0)
                {
                    Swap(x, chance);
                }
                else
                {
                    x[chance.Next(jobs)] = chance.Next(machines);
                }
            });
    }

    /// <summary>Plants of unlike sizes meet a demand. One that is off makes nothing, whatever its level.</summary>
    public static Puzzle Plants(Random random, int plants)
    {
        (double[] size, double[] idle) = (Draw(random, plants, 50, 150), Draw(random, plants, 20, 150));
        (double[] fuel, double[] smoke) = (Draw(random, plants, 1, 4), Draw(random, plants, 1, 4));
        double demand = 0.4 * size.Sum();
        return new(
            Named($"{plants} switches with amounts").Flags("on", plants).Reals("level", plants, [0.3], [1])
                .Equality("supply", demand, 0.01),
            (x, f, g) =>
            {
                (f[0], f[1], g[0]) = (Dot(x[..plants], idle), 0, 0);
                for (int i = 0; i < plants; i++)
                {
                    double made = x[i] * x[plants + i] * size[i];
                    (f[0], f[1], g[0]) = (f[0] + (made * fuel[i] * (0.7 + (0.3 * x[plants + i]))),
                        f[1] + (made * smoke[i]), g[0] + made);
                }
            },
            [.. Enumerable.Repeat(1.0, plants), .. Enumerable.Repeat(0.4, plants)],
            (x, chance) =>
            {
                // Changes one or two plants, and lets others make up for it.
                for (int left = chance.Next(1, 3); left > 0; left--)
                {
                    int i = chance.Next(plants);
                    (x[i], x[plants + i]) = (chance.Next(2), Math.Clamp(1.5 * chance.NextDouble(), 0.3, 1));
                }

                double missing = demand - Enumerable.Range(0, plants).Sum(i => x[i] * x[plants + i] * size[i]);
                for (int tries = 0; tries < 5 * plants && Math.Abs(missing) > 1e-9; tries++)
                {
                    int i = chance.Next(plants);
                    double level = Math.Clamp(x[plants + i] + (x[i] * missing / size[i]), 0.3, 1);
                    (missing, x[plants + i]) = (missing - ((level - x[plants + i]) * size[i]), level);
                }
            });
    }

    /// <summary>Risk, from each asset and from one market, against yield.</summary>
    public static Puzzle Shares(Random random, int assets)
    {
        (double[] own, double[] market) = (Draw(random, assets, 0.2, 3), Draw(random, assets, -0.2, 0.6));
        double[] loss = Draw(random, assets, -9, -1);
        return new(
            Named($"{assets} shares that sum to 1").Reals("x", assets, [0], [0.3]).Sum("x", 1),
            (x, f, _) =>
            {
                (f[0], f[1]) = (Dot(x, market) * Dot(x, market), Dot(x, loss));
                for (int i = 0; i < assets; i++)
                {
                    f[0] += own[i] * x[i] * x[i];
                }
            },
            [.. Enumerable.Repeat(1.0 / assets, assets)],
            (x, chance) =>
            {
                (int from, int to) = (chance.Next(assets), chance.Next(assets));
                double moved = Math.Min(0.1 * Math.Pow(chance.NextDouble(), 3), Math.Min(x[from], 0.3 - x[to]));
                x[from] -= moved;
                x[to] += moved;
            });
    }
}
