using static MOoFA.Performance.FencedProblem;

namespace MOoFA.Performance;

/// <summary>Problems whose fronts lie along many constraints. Each seed draws another instance.</summary>
internal static class FencedProblems
{
    public static OrderedDictionary<string, Func<Random, FencedProblem>> All { get; } = new()
    {
        ["Transport, 36 variables, 12 equalities"] = random => Transport(random, 6),
        ["Transport, 100 variables, 20 equalities"] = random => Transport(random, 10),
        ["Transport, 256 variables, 32 equalities"] = random => Transport(random, 16),
        ["Spheres, 15 variables, 3 curved equalities"] = random => Spheres(random, 15, 3, isSolid: false),
        ["Spheres, 80 variables, 16 curved equalities"] = random => Spheres(random, 80, 16, isSolid: false),
        ["Dispatch, 48 variables, 6 curved equalities"] = random => Dispatch(random, 8, 6),
        ["Balls, 30 variables, undefined outside 5"] = random => Spheres(random, 30, 5, isSolid: true),
        ["Gaps, 8 variables, undefined out of order"] = random => Gaps(random, 8),
        ["Gaps, 25 variables, undefined out of order"] = random => Gaps(random, 25),
    };

    /// <summary>Each source sends one unit and each sink takes one, at a cost and a risk for each route.</summary>
    public static FencedProblem Transport(Random random, int side)
    {
        double[] costs = Draw(random, side * side, 2, 20), risks = Draw(random, side * side, 0, 20);
        return new(Box(side * side, 0, 1).Equality("Flow", 1, count: 2 * side), (x, f, c) =>
        {
            for (int route = 0; route < x.Length; route++)
            {
                (f[0], f[1]) = (f[0] + (costs[route] * x[route]), f[1] + (risks[route] * x[route]));
                c[route / side] += x[route];
                c[side + (route % side)] += x[route];
            }
        })
        {
            Optimum = weight => Assign(Mix(weight, costs, risks), side),
        };
    }

    /// <summary>Linear objectives of several points that lie each on a unit sphere, or in it.</summary>
    public static FencedProblem Spheres(Random random, int variables, int spheres, bool isSolid)
    {
        double[] first = Draw(random, variables, -1, 1), second = Draw(random, variables, -1, 1);
        double[] centre = Draw(random, variables, -0.7, 0.7);
        ProblemBuilder box = Box(variables, -2, 2);
        _ = isSolid ? box.Constraint("Radius", atMost: 1, count: spheres) : box.Equality("Radius", 1, count: spheres);
        return new(box, (x, f, c) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                (f[0], f[1]) = (f[0] + (first[i] * x[i]), f[1] + (second[i] * x[i]));
                c[i % spheres] += (x[i] - centre[i]) * (x[i] - centre[i]);
            }

            if (isSolid && c.ContainsAnyExceptInRange(0, 1 + 1e-12))
            {
                f.Fill(double.NaN);
            }
        })
        {
            Optimum = weight =>
            {
                double[] slopes = Mix(weight, first, second), squares = new double[spheres];
                foreach ((int i, double slope) in slopes.Index())
                {
                    squares[i % spheres] += slope * slope;
                }

                return [.. slopes.Select((slope, i) => centre[i] - (slope / Math.Sqrt(squares[i % spheres])))];
            },
        };
    }

    /// <summary>Generators meet a demand in each period, and lose some power on the way. Fuel against smoke.</summary>
    public static FencedProblem Dispatch(Random random, int generators, int periods)
    {
        double[] fuel = Draw(random, generators, 1, 3), smoke = Draw(random, generators, 1, 3);
        double[] wear = Draw(random, generators, 0.002, 0.02), loss = Draw(random, generators, 1e-4, 6e-4);
        double[] demands = Draw(random, periods, 40 * generators, 100 * generators);
        return new(Box(generators * periods, 10, 150).Equality("Supply", 1, 1e-6, periods), (x, f, c) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                (int period, int g) = Math.DivRem(i, generators);
                f[0] += (fuel[g] + (wear[g] * x[i])) * x[i];
                f[1] += (smoke[g] + (wear[g] * x[i])) * x[i];
                c[period] += Delivered(x[i], g) / demands[period];
            }
        })
        {
            Optimum = weight => [.. demands.SelectMany(demand => Meet(demand, Mix(weight, fuel, smoke)))],
        };

        double Delivered(double power, int g) => power * (1 - (loss[g] * power));

        // At the optimum every generator that is free to move delivers at one marginal price.
        double[] Meet(double demand, double[] rates)
        {
            double[] powers = [];
            for (double price = 32, step = 16; step > 1e-10; step /= 2)
            {
                powers = [.. rates.Select(
                    (rate, g) => Math.Clamp((price - rate) / 2 / (wear[g] + (price * loss[g])), 10, 150))];
                price += powers.Select(Delivered).Sum() > demand ? -step : step;
            }

            return powers;
        }
    }

    /// <summary>Marks on a line, which must rise. The objectives weigh the logarithms of their gaps.</summary>
    public static FencedProblem Gaps(Random random, int marks)
    {
        double[] first = Draw(random, marks + 1, 0.2, 3), second = Draw(random, marks + 1, 0.2, 3);
        return new(Box(marks, 0, 1).Constraint("Gap", atLeast: 1e-9, count: marks + 1), (x, f, c) =>
        {
            for (int i = 0; i <= marks; i++)
            {
                c[i] = (i < marks ? x[i] : 1) - (i > 0 ? x[i - 1] : 0);
                (f[0], f[1]) = (f[0] - (first[i] * Math.Log(c[i])), f[1] - (second[i] * Math.Log(c[i])));
            }
        })
        {
            Optimum = weight =>
            {
                double[] gaps = Mix(weight, first, second);
                return [.. Enumerable.Range(1, marks).Select(i => gaps.Take(i).Sum() / gaps.Sum())];
            },
        };
    }

    /// <summary>The cheapest assignment, by dynamic programming over the sets of sinks that are served.</summary>
    private static double[] Assign(double[] costs, int side)
    {
        var best = new (double Cost, int Sink)[1 << side];
        for (int served = 1; served < best.Length; served++)
        {
            best[served].Cost = double.PositiveInfinity;
            for (int rest = served; rest > 0; rest &= rest - 1)
            {
                int sink = int.TrailingZeroCount(rest);
                double cost = best[served ^ (1 << sink)].Cost + costs[((int.PopCount(served) - 1) * side) + sink];
                best[served] = cost < best[served].Cost ? (cost, sink) : best[served];
            }
        }

        double[] flows = new double[costs.Length];
        for (int served = best.Length - 1; served > 0; served ^= 1 << best[served].Sink)
        {
            flows[((int.PopCount(served) - 1) * side) + best[served].Sink] = 1;
        }

        return flows;
    }
}
