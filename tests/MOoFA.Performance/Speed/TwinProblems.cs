namespace MOoFA.Performance;

internal static partial class DeclaredCan
{
    [Objective]
    public static double Metal([Bounds(1, 10)] double radius, [Bounds(2, 30)] double height) =>
        2 * Math.PI * radius * (radius + height);

    [Objective(Maximize = true)]
    public static double Volume(double radius, double height) => Math.PI * radius * radius * height;

    [Constraint(AtMost = 4)]
    public static double Slenderness(double radius, double height) => height / radius;
}

internal readonly struct HandCan : IProblem
{
    public ProblemDefinition Describe() => default(DeclaredCan.Problem).Describe();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        (double radius, double height) = (variables[0], variables[1]);
        objectives[0] = DeclaredCan.Metal(radius, height);
        objectives[1] = DeclaredCan.Volume(radius, height);
        constraints[0] = DeclaredCan.Slenderness(radius, height);
    }
}

internal static partial class DeclaredZdt1
{
    [Objective]
    public static double F1([Bounds(0, 1, Length = 30)] ReadOnlySpan<double> x) => x[0];

    [Objective]
    public static double F2(ReadOnlySpan<double> x)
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
        objectives[0] = DeclaredZdt1.F1(variables);
        objectives[1] = DeclaredZdt1.F2(variables);
    }
}
