using static MOoFA.Performance.Combinatorial.Puzzle;

namespace MOoFA.Performance.Combinatorial;

/// <summary>Problems in one permutation.</summary>
internal static class OrderPuzzles
{
    public static Puzzle Tour(Random random, int stops)
    {
        (double[] first, double[] second) = (Distances(random, stops), Distances(random, stops));
        return Ordering($"Tour, {stops} stops", stops, Reverse, (x, f, _) =>
            (f[0], f[1]) = (Along(x, first) + Leg(x, first, ^1, 0), Along(x, second) + Leg(x, second, ^1, 0)));
    }

    public static Puzzle OneWayPath(Random random, int stops)
    {
        (double[] first, double[] second) = (Draw(random, stops * stops, 1, 9), Draw(random, stops * stops, 1, 9));
        return Ordering($"Path with one-way costs, {stops} stops", stops, MoveBlock, (x, f, _) =>
            (f[0], f[1]) = (Along(x, first), Along(x, second)));
    }

    /// <summary>The end of the last job against the total lateness.</summary>
    public static Puzzle FlowShop(Random random, int jobs, int machines)
    {
        (double[] hours, double[] due) =
            (Draw(random, jobs * machines, 1, 99), Draw(random, jobs, 50 * machines, 50 * (jobs + machines)));
        return Ordering($"Flow shop, {jobs} jobs on {machines} machines", jobs, Insert, (x, f, _) =>
        {
            Span<double> free = stackalloc double[machines];
            f[1] = 0;
            foreach (int job in x)
            {
                f[0] = 0;
                for (int machine = 0; machine < machines; machine++)
                {
                    f[0] = free[machine] = Math.Max(f[0], free[machine]) + hours[(job * machines) + machine];
                }

                f[1] += Math.Max(0, f[0] - due[job]);
            }
        });
    }

    /// <summary>Two kinds of traffic between rooms, each times the distance between their places.</summary>
    public static Puzzle Layout(Random random, int rooms)
    {
        double[] distance = Distances(random, rooms);
        (double[] first, double[] second) = (Traffic(), Traffic());
        return Ordering($"Layout, {rooms} rooms", rooms, Swap, (x, f, _) =>
        {
            (double a, double b) = (0, 0);
            for (int i = 0; i < rooms; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    double way = distance[((int)x[i] * rooms) + (int)x[j]];
                    (a, b) = (a + (way * first[(i * rooms) + j]), b + (way * second[(i * rooms) + j]));
                }
            }

            (f[0], f[1]) = (a, b);
        });

        double[] Traffic() => Array.ConvertAll(Draw(random, rooms * rooms, -20, 10), value => Math.Max(0, value));
    }

    /// <summary>The length of a round against the weighted wait of its customers.</summary>
    public static Puzzle Deliveries(Random random, int stops)
    {
        (double[] distance, double[] urgency) = (Distances(random, stops), Draw(random, stops, 0, 1));
        return Ordering(
            $"Deliveries, {stops} stops", stops, (x, chance) =>
                (chance.Next(2) == 0 ? Reverse : (Action<double[], Random>)Insert)(x, chance),
            (x, f, _) =>
            {
                f.Clear();
                for (int i = 1; i < stops; i++)
                {
                    f[0] += Leg(x, distance, i - 1, i);
                    f[1] += f[0] * Math.Pow(urgency[(int)x[i]], 4);
                }
            });
    }

    private static Puzzle Ordering(string name, int length, Action<double[], Random> move, Outputs outputs) =>
        new(Named(name).Permutation("x", length), outputs, Counting(length), move);

    private static double[] Distances(Random random, int stops)
    {
        (double[] xs, double[] ys) = (Draw(random, stops, 0, 1), Draw(random, stops, 0, 1));
        return [.. from a in xs.Zip(ys) from b in xs.Zip(ys) select double.Hypot(
            a.First - b.First, a.Second - b.Second)];
    }

    private static double Leg(ReadOnlySpan<double> x, double[] costs, Index from, Index to) =>
        costs[((int)x[from] * x.Length) + (int)x[to]];

    private static double Along(ReadOnlySpan<double> x, double[] costs)
    {
        double sum = 0;
        for (int i = 1; i < x.Length; i++)
        {
            sum += Leg(x, costs, i - 1, i);
        }

        return sum;
    }

    private static void Reverse(double[] x, Random random) => Stretch(x, random).Reverse();

    private static void Insert(double[] x, Random random) => Rotate(Stretch(x, random), 1, random);

    private static void MoveBlock(double[] x, Random random) => Rotate(Stretch(x, random), random.Next(1, 5), random);

    private static Span<double> Stretch(double[] x, Random random)
    {
        int a = random.Next(x.Length), b = (a + random.Next(1, x.Length)) % x.Length;
        return x.AsSpan(Math.Min(a, b)..(Math.Max(a, b) + 1));
    }

    /// <summary>Takes a block from one end of a stretch to the other.</summary>
    private static void Rotate(Span<double> stretch, int block, Random random)
    {
        block = Math.Min(block, stretch.Length - 1);
        int cut = random.Next(2) == 0 ? block : stretch.Length - block;
        stretch[..cut].Reverse();
        stretch[cut..].Reverse();
        stretch.Reverse();
    }
}
