namespace MOoFA.Performance;

internal static partial class DeclaredCan
{
    [Objective]
    private static double Metal([Bounds(1, 10)] double radius, [Bounds(2, 30)] double height) =>
        2 * Math.PI * radius * (radius + height);

    [Objective(Maximize = true)]
    private static double Volume(double radius, double height) => Math.PI * radius * radius * height;

    [Constraint(AtMost = 4)]
    private static double Slenderness(double radius, double height) => height / radius;
}

internal readonly struct HandCan : IProblem
{
    public ProblemDefinition Describe() => default(DeclaredCan.Problem).Describe();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        (double radius, double height) = (variables[0], variables[1]);
        objectives[0] = 2 * Math.PI * radius * (radius + height);
        objectives[1] = Math.PI * radius * radius * height;
        constraints[0] = height / radius;
    }
}

internal static partial class DeclaredZdt1
{
    [Objective]
    private static double F1([Bounds(0, 1, Length = 30)] ReadOnlySpan<double> x) => x[0];

    [Objective]
    private static double F2(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x[1..])
        {
            sum += value;
        }

        double g = 1 + (9 * sum / 29);
        return g * (1 - Math.Sqrt(x[0] / g));
    }
}

internal readonly struct HandZdt1 : IProblem
{
    public ProblemDefinition Describe() => default(DeclaredZdt1.Problem).Describe();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        double sum = 0;
        foreach (double value in variables[1..])
        {
            sum += value;
        }

        double g = 1 + (9 * sum / 29);
        objectives[0] = variables[0];
        objectives[1] = g * (1 - Math.Sqrt(variables[0] / g));
    }
}
