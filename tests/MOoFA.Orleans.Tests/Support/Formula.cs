namespace MOoFA.Orleans.Tests.Support;

/// <summary>One build whose instances compute what a test likes, as if their machines had different files.</summary>
internal sealed class Formula(Func<double, double> formula, bool isNoisy = false) : IProblem
{
    public ProblemDefinition Describe()
    {
        ProblemBuilder builder = new ProblemBuilder("formula").Real("x", 0, 1).Minimize("f").Maximize("g");
        return (isNoisy ? builder.Noisy("f") : builder).Build();
    }

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints) =>
        (objectives[0], objectives[1]) = (formula(variables[0]), variables[0]);
}

/// <summary>Tells its context by identity, which no copy has.</summary>
internal static partial class Tabled
{
    public static readonly double[][] Tables = [[1], [2]];

    [Objective]
    private static double Cost([Context] double[] table, [Bounds(1, 2)] double x) => table == Tables[0] ? x : 2 * x;
}
