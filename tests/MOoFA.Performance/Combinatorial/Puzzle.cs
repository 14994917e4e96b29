namespace MOoFA.Performance.Combinatorial;

internal delegate void Outputs(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints);

/// <summary>
/// A discrete problem with two objectives to minimise, and what a specialist would write for it: a feasible start, and
/// a random move that suits it.
/// </summary>
internal sealed record Puzzle(ProblemBuilder Shape, Outputs Outputs, double[] Start, Action<double[], Random> Move)
    : IProblem
{
    public ProblemDefinition Definition { get; } = Shape.Build();

    public ProblemDefinition Describe() => Definition;

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints) =>
        Outputs(variables, objectives, constraints);

    public static ProblemBuilder Named(string name) => new ProblemBuilder(name).Minimize("f", 2);

    public static double[] Draw(Random random, int count, double least, double most) =>
        [.. Enumerable.Range(0, count).Select(_ => least + ((most - least) * random.NextDouble()))];

    public static double[] Counting(int count) => [.. Enumerable.Range(0, count).Select(i => (double)i)];

    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> weights)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] * weights[i];
        }

        return sum;
    }

    /// <summary>Swaps two values that differ, if it finds any.</summary>
    public static void Swap(double[] x, Random random)
    {
        int a = random.Next(x.Length), b = a;
        for (int tries = 0; tries < 1000 && x[a] == x[b]; tries++)
        {
            b = random.Next(x.Length);
        }

        (x[a], x[b]) = (x[b], x[a]);
    }
}
