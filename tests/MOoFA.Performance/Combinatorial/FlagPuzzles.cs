using static MOoFA.Performance.Combinatorial.Puzzle;

namespace MOoFA.Performance.Combinatorial;

/// <summary>Problems in flags.</summary>
internal static class FlagPuzzles
{
    public static Puzzle Knapsack(Random random, int items, int limits)
    {
        double[][] loads = [.. Enumerable.Range(0, limits).Select(_ => Draw(random, items, 1, 9))];
        (double[] first, double[] second) = (Draw(random, items, -9, -1), Draw(random, items, -9, -1));
        return new(
            Named($"Knapsack, {items} items, {limits} limits").Flags("x", items)
                .Constraint("load", atMost: 1.5 * items, count: limits),
            (x, f, g) =>
            {
                (f[0], f[1]) = (Dot(x, first), Dot(x, second));
                for (int c = 0; c < limits; c++)
                {
                    g[c] = Dot(x, loads[c]);
                }
            },
            new double[items], FlipOrSwap);
    }

    public static Puzzle KnapsackWithPairs(Random random, int items)
    {
        (double[] load, Pairs first, Pairs second) =
            (Draw(random, items, 1, 9), new(random, items, -9, 0), new(random, items, -9, 0));
        return new(
            Named($"Knapsack with bonuses for pairs, {items} items").Flags("x", items)
                .Constraint("load", atMost: 1.5 * items),
            (x, f, g) => (f[0], f[1], g[0]) = (first.Total(x), second.Total(x), Dot(x, load)),
            new double[items], FlipOrSwap);
    }

    public static Puzzle Quadratic(Random random, int flags)
    {
        (Pairs first, Pairs second) = (new(random, flags, -9, 9), new(random, flags, -9, 9));
        return new(
            Named($"Gains and losses for pairs, {flags} flags").Flags("x", flags),
            (x, f, _) => (f[0], f[1]) = (first.Total(x), second.Total(x)),
            new double[flags], Flip);
    }

    public static Puzzle Team(Random random, int people, int size)
    {
        (Pairs skill, double[] wages) = (new(random, people, -9, 3), Draw(random, people, 1, 9));
        return new(
            Named($"Team, {size} of {people}").Flags("x", people).Sum("x", size),
            (x, f, _) => (f[0], f[1]) = (skill.Total(x), Dot(x, wages)),
            [.. Counting(people).Select(i => i < size ? 1.0 : 0)], Swap);
    }

    /// <summary>With one constraint for each row, or with only the number of rows that are left uncovered.</summary>
    public static Puzzle SetCover(Random random, int sets, int rows, bool countsMisses)
    {
        int[][] covers = [.. Enumerable.Range(0, rows).Select(_ => random.GetItems([.. Enumerable.Range(0, sets)], 8))];
        (double[] first, double[] second) = (Draw(random, sets, 1, 9), Draw(random, sets, 1, 9));
        ProblemBuilder shape =
            Named($"Set cover, {sets} sets, {(countsMisses ? "a count of misses" : $"{rows} rows")}");
        return new(
            countsMisses
                ? shape.Flags("x", sets).Constraint("missed", atMost: 0)
                : shape.Flags("x", sets).Constraint("covered", atLeast: 1, count: rows),
            (x, f, g) =>
            {
                (f[0], f[1], g[0]) = (Dot(x, first), Dot(x, second), 0);
                for (int row = 0; row < rows; row++)
                {
                    double covered = 0;
                    foreach (int set in covers[row])
                    {
                        covered += x[set];
                    }

                    g[countsMisses ? 0 : row] = countsMisses ? g[0] + (covered == 0 ? 1 : 0) : covered;
                }
            },
            [.. Enumerable.Repeat(1.0, sets)], FlipOrSwap);
    }

    public static Puzzle OneInEachRow(Random random, int rows, int width)
    {
        (Pairs first, double[] second) = (new(random, rows * width, -6, 3), Draw(random, rows * width, 1, 9));
        double[] ones = [.. Enumerable.Repeat(1.0, width)];
        return new(
            Named($"One flag in each of {rows} rows, with pairs").Flags("x", rows * width)
                .Equality("row", 1, count: rows),
            (x, f, g) =>
            {
                (f[0], f[1]) = (first.Total(x), Dot(x, second));
                for (int row = 0; row < rows; row++)
                {
                    g[row] = Dot(x.Slice(row * width, width), ones);
                }
            },
            [.. Counting(rows * width).Select(i => i % width == 0 ? 1.0 : 0)],
            (x, chance) =>
            {
                int at = chance.Next(x.Length);
                Array.Clear(x, at - (at % width), width);
                x[at] = 1;
            });
    }

    private static void Flip(double[] x, Random random)
    {
        ref double flag = ref x[random.Next(x.Length)];
        flag = 1 - flag;
    }

    private static void FlipOrSwap(double[] x, Random random)
    {
        Action<double[], Random> move = random.Next(2) == 0 ? Flip : Swap;
        move(x, random);
    }

    /// <summary>A value for each flag, and for its pairs with six others.</summary>
    private sealed class Pairs(Random random, int flags, double least, double most)
    {
        private const int Partners = 6;

        private readonly double[] _alone = Draw(random, flags, least, most);
        private readonly double[] _together = Draw(random, Partners * flags, least, most);
        private readonly int[] _partners = random.GetItems([.. Enumerable.Range(0, flags)], Partners * flags);

        public double Total(ReadOnlySpan<double> x)
        {
            double sum = Dot(x, _alone);
            for (int flag = 0; flag < flags; flag++)
            {
                for (int pair = flag * Partners; x[flag] != 0 && pair < (flag + 1) * Partners; pair++)
                {
                    sum += _together[pair] * x[_partners[pair]];
                }
            }

            return sum;
        }
    }
}
