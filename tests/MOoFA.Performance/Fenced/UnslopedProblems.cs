using static MOoFA.Performance.FencedProblem;

namespace MOoFA.Performance;

/// <summary>How a problem tells of a limit without saying how much room is left.</summary>
internal enum Refusal
{
    Condition,
    CutOffExcess,
    Failure,
    FixedPenalty,
    AddedPenalty,
}

/// <summary>Problems whose fronts lie along a limit with no slopes, which random points hardly ever meet.</summary>
internal static class UnslopedProblems
{
    /// <summary>Returns how far past the limit a point is.</summary>
    private delegate double Limited(ReadOnlySpan<double> x, Span<double> objectives);

    public static OrderedDictionary<string, Func<Random, Refusal, FencedProblem>> All { get; } = new()
    {
        ["A budget over 12 reals"] = (random, refusal) => Budget(random, 12, refusal),
        ["A budget over 30 reals"] = (random, refusal) => Budget(random, 30, refusal),
        ["A ball in 20 reals"] = (random, refusal) => Ball(random, 20, refusal),
        ["A knapsack for a fifth of 120 items"] = (random, refusal) => Knapsack(random, 120, refusal),
    };

    /// <summary>Two benefits, each with diminishing returns, from one sum of money.</summary>
    public static FencedProblem Budget(Random random, int uses, Refusal refusal)
    {
        double[] first = Draw(random, uses, 1, 9), second = Draw(random, uses, 1, 9), prices = Draw(random, uses, 1, 3);
        double money = 5.0 * uses;
        return Create(Box(uses, 0, 50), refusal, Optimum, (x, f) =>
        {
            double spent = 0;
            for (int i = 0; i < x.Length; i++)
            {
                (f[0], f[1]) = (f[0] - (first[i] * Math.Sqrt(x[i])), f[1] - (second[i] * Math.Sqrt(x[i])));
                spent += prices[i] * x[i];
            }

            return spent - money;
        });

        double[] Optimum(double weight)
        {
            double[] x = [.. Mix(weight, first, second).Zip(prices, (gain, price) => gain * gain / (price * price))];
            double spent = x.Zip(prices, (amount, price) => amount * price).Sum();
            return Array.ConvertAll(x, amount => amount * money / spent);
        }
    }

    /// <summary>Two linear objectives within a ball that is off the centre.</summary>
    public static FencedProblem Ball(Random random, int variables, Refusal refusal)
    {
        double[] first = Draw(random, variables, -1, 1), second = Draw(random, variables, -1, 1);
        double[] centre = Draw(random, variables, -0.4, 0.4);
        return Create(Box(variables, -2, 2), refusal, Optimum, (x, f) =>
        {
            double square = 0;
            for (int i = 0; i < x.Length; i++)
            {
                (f[0], f[1]) = (f[0] + (first[i] * x[i]), f[1] + (second[i] * x[i]));
                square += (x[i] - centre[i]) * (x[i] - centre[i]);
            }

            return square - 4;
        });

        double[] Optimum(double weight)
        {
            double[] slopes = Mix(weight, first, second);
            double length = Math.Sqrt(slopes.Sum(slope => slope * slope));
            return [.. slopes.Select((slope, i) => centre[i] - (2 * slope / length))];
        }
    }

    /// <summary>Its best front is that of the greedy rule.</summary>
    public static FencedProblem Knapsack(Random random, int items, Refusal refusal)
    {
        double[] first = Draw(random, items, 1, 9), second = Draw(random, items, 1, 9);
        double[] sizes = Draw(random, items, 1, 9);
        double room = sizes.Sum() / 5;
        return Create(new ProblemBuilder("Knapsack").Flags("x", items), refusal, Greedy, (x, f) =>
        {
            double size = 0;
            for (int i = 0; i < x.Length; i++)
            {
                (f[0], f[1], size) = (f[0] - (first[i] * x[i]), f[1] - (second[i] * x[i]), size + (sizes[i] * x[i]));
            }

            return size - room;
        });

        double[] Greedy(double weight)
        {
            (double[] worth, double[] x, double left) = (Mix(weight, first, second), new double[items], room);
            foreach (int i in Enumerable.Range(0, items).OrderBy(i => sizes[i] / worth[i]))
            {
                x[i] = sizes[i] <= left ? 1 : 0;
                left -= x[i] * sizes[i];
            }

            return x;
        }
    }

    private static FencedProblem Create(
        ProblemBuilder shape, Refusal refusal, Func<double, double[]> optimum, Limited excessOf)
    {
        _ = refusal == Refusal.Condition ? shape.Condition("Holds")
            : refusal == Refusal.CutOffExcess ? shape.Constraint("Excess", atMost: 0)
            : shape;
        return new(shape, Evaluate) { Optimum = optimum };

        void Evaluate(ReadOnlySpan<double> x, Span<double> f, Span<double> c)
        {
            double excess = Math.Max(0, excessOf(x, f) - 1e-9);
            c.Fill(refusal == Refusal.CutOffExcess ? excess : excess == 0 ? 1 : 0);
            foreach (ref double value in f)
            {
                value = refusal switch
                {
                    _ when excess == 0 => value,
                    Refusal.Failure => double.NaN,
                    Refusal.FixedPenalty => 1e9,
                    Refusal.AddedPenalty => value + 1e6,
                    _ => value,
                };
            }
        }
    }
}
