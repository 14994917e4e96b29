namespace MOoFA.Orleans.Tests.Support;

internal enum Alloy
{
    Steel = 3,
    Brass = 8,
}

internal static partial class Gear
{
    [Objective]
    private static double Mass([Bounds(8, 40)] int teeth, [Bounds(0.1, 10, Log = true)] double face, Alloy alloy) =>
        teeth * face * (int)alloy;

    [Objective(Maximize = true)]
    private static double Strength(int teeth, double face, bool hardened) => Math.Sqrt(teeth * face) + (hardened ? 1 : 0);

    [Constraint(AtMost = 2)]
    private static double Aspect(int teeth, double face) => 10 * face / teeth;
}

/// <summary>No attributes, no parameterless constructor, and state that no property shows.</summary>
internal sealed class Targets(double[] values, Func<double, double>? adjust = null)
{
    public int Length => values.Length;

    public byte[] Ballast { get; init; } = [];

    public double DistanceFrom(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += Math.Abs(x[i] - values[i]);
        }

        return adjust?.Invoke(sum) ?? sum;
    }
}

internal static partial class Fit
{
    [Objective]
    private static double Error(
        [Context] Targets targets, [Bounds(-5, 5, LengthFrom = nameof(Targets.Length))] ReadOnlySpan<double> x) =>
        targets.DistanceFrom(x);

    [Objective]
    private static double First(ReadOnlySpan<double> x) => x[0];
}

internal static partial class Rota
{
    [Objective]
    private static double Time(
        [Context] int jobs,
        [Permutation(LengthFrom = nameof(jobs))] ReadOnlySpan<int> order,
        [Bounds(Length = 2)] ReadOnlySpan<Alloy> alloy) => order[0] + (int)alloy[1];

    [Objective]
    private static double Cost(
        [Bounds(0, 1, Length = 2, Sum = 1)] ReadOnlySpan<double> share,
        bool rush,
        [OneOf(2, 5), ActiveWhen(nameof(rush))] int vans) => share[0] + vans;

    [Constraint(Guard = true)]
    private static bool Allowed(ReadOnlySpan<int> order) => order[0] != 1;
}

internal sealed class MeshException(int cell, Exception? cause = null) : Exception($"Cell {cell} is inverted.", cause)
{
    public int Cell => cell;
}

internal static partial class Patchy
{
    [Objective]
    private static double Left([Bounds(0, 1)] double x, [Bounds(0, 1)] double y) => x > 0.6 ? double.NaN : x + y;

    [Objective]
    private static double Right(double x, double y) => y > 0.7 ? double.PositiveInfinity : y - x;
}

internal static partial class Brittle
{
    [Objective]
    private static double Left([Bounds(0, 1)] double x) =>
        x > 0.6 ? throw new MeshException(12, new TimeoutException("slow")) : x;

    [Objective]
    private static double Right(double x) => -x;
}

/// <summary>Forgets to write its objective over half the box.</summary>
internal readonly struct Forgetful : IProblem
{
    public ProblemDefinition Describe() => new ProblemBuilder("forgetful").Real("x", 0, 1).Minimize("f").Build();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        if (variables[0] > 0.5)
        {
            objectives[0] = variables[0];
        }
    }
}

internal static partial class Versioned
{
    [Objective]
    private static double Cost([Bounds(0, 1)] double x) => Scale(x);

    // The factor occurs nowhere else, so that a test can find and edit it in the compiled assembly.
    private static double Scale(double x) => x * 8642.97531;
}
