namespace MOoFA.Performance;

/// <summary>A variable's bounds, and the size of the distances that matter in it.</summary>
internal readonly record struct Axis(double Lower, double Upper, double Unit = 1, bool IsWhole = false)
{
    /// <summary>The optimum lies from 1 to 4 units away from here.</summary>
    public double Near { get; init; }
}

internal enum Fence
{
    None,

    /// <summary>Two planes, along both of which the whole front lies.</summary>
    Planes,

    /// <summary>An equality.</summary>
    Level,

    /// <summary>A ball just around the front.</summary>
    Ball,
}

/// <summary>
/// A landscape g in coordinates y that are shifted and rotated at random. One objective is g(y). Two are y₀² + g and
/// (1 - y₀)² + g, with g taken of the other coordinates, so the best front is the same for every landscape.
/// </summary>
internal sealed record Terrain(string Name, Landscape Landscape, int Variables, params Axis[] Axes)
{
    private const double Clearance = 0.25;
    private const double Reference = 1.1;
    private const double BestVolume = (Reference * Reference) - (1.0 / 6);

    public int Objectives { get; init; } = 2;

    public bool IsRotated { get; init; } = true;

    public Fence Fence { get; init; }

    /// <summary>
    /// Solves the instance of that seed. Returns the least value of one objective, or the share of the best front's
    /// hypervolume for two.
    /// </summary>
    public double Score(int seed, int budget)
    {
        SolverResult<Design> result =
            Solver.Solve(new Instance(this, new Random(seed)), new() { Seed = seed, MaxEvaluations = budget });
        if (Objectives == 1)
        {
            return result.Front[0].Objectives[0];
        }

        double volume = 0, ceiling = Reference;
        foreach (Design design in result.IsFeasible ? result.Designs.OrderBy(each => each.Objectives[0]).ToArray() : [])
        {
            volume += Math.Max(0, Reference - design.Objectives[0]) * Math.Max(0, ceiling - design.Objectives[1]);
            ceiling = Math.Min(ceiling, design.Objectives[1]);
        }

        return volume / BestVolume;
    }

    private sealed class Instance : IProblem
    {
        private readonly Terrain _terrain;
        private readonly Axis[] _axes;
        private readonly double[] _origin;
        private readonly double[][] _rotation;

        public Instance(Terrain terrain, Random random)
        {
            _terrain = terrain;
            _axes = [.. Enumerable.Range(0, terrain.Variables).Select(i => terrain.Axes[i % terrain.Axes.Length])];
            _origin = Array.ConvertAll(_axes, axis =>
            {
                double offset = (1 + (3 * random.NextDouble())) * axis.Unit;
                return axis.Near + (axis.Near - offset > axis.Lower && random.Next(2) == 0 ? -offset : offset);
            });
            _rotation = new double[_axes.Length][];
            for (int i = 0; i < _axes.Length; i++)
            {
                double[] row =
                    [.. _axes.Select((_, j) => terrain.IsRotated ? random.NextDouble() - 0.5 : i == j ? 1 : 0)];
                foreach (double[] earlier in _rotation[..i])
                {
                    double along = Dot(row, earlier);
                    row = [.. row.Zip(earlier, (value, other) => value - (along * other))];
                }

                _rotation[i] = Array.ConvertAll(row, value => value / Math.Sqrt(Dot(row, row)));
            }
        }

        public ProblemDefinition Describe()
        {
            ProblemBuilder builder = new ProblemBuilder("Terrain").Minimize("F", _terrain.Objectives);
            foreach ((int i, Axis axis) in _axes.Index())
            {
                _ = axis.IsWhole
                    ? builder.Whole($"x{i}", axis.Lower, axis.Upper)
                    : builder.Real($"x{i}", axis.Lower, axis.Upper);
            }

            return (_terrain.Fence switch
            {
                Fence.Planes => builder.Constraint("Planes", atLeast: 0, count: 2),
                Fence.Level => builder.Equality("Level", 0),
                Fence.Ball => builder.Constraint("Ball", atMost: 2),
                _ => builder,
            }).Build();
        }

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            Span<double> shifted = stackalloc double[_axes.Length], y = stackalloc double[_axes.Length];
            for (int i = 0; i < y.Length; i++)
            {
                shifted[i] = (variables[i] - _origin[i]) / _axes[i].Unit;
            }

            for (int i = 0; i < y.Length; i++)
            {
                y[i] = Dot(_rotation[i], shifted);
            }

            // Each plane holds the optimum back from where the landscape is least.
            double pull = 0;
            for (int c = 0; c < constraints.Length; c++)
            {
                constraints[c] = _terrain.Fence == Fence.Ball ? Dot(y, y) : y[c + 1];
                pull += _terrain.Fence == Fence.Ball ? 0 : 2 * Clearance * y[c + 1];
            }

            double height = pull + _terrain.Landscape(y[(objectives.Length - 1)..]);
            for (int k = 0; k < objectives.Length; k++)
            {
                objectives[k] = height + (objectives.Length > 1 ? (k - y[0]) * (k - y[0]) : 0);
            }
        }

        private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
        {
            double sum = 0;
            for (int i = 0; i < a.Length; i++)
            {
                sum += a[i] * b[i];
            }

            return sum;
        }
    }
}
