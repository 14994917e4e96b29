using System.Runtime.CompilerServices;

namespace MOoFA.Performance;

/// <summary>Evaluates ready-made points and does nothing else: the limit that no solver can pass.</summary>
internal sealed class BareLoop<TProblem>(TProblem problem)
    where TProblem : IProblem
{
    private const int Points = 64;

    private readonly ProblemDefinition _definition = problem.Describe();
    private readonly double[] _points = Scatter(problem.Describe());

    [MethodImpl(MethodImplOptions.NoInlining)]
    public long Run(int evaluations)
    {
        int length = _definition.Variables.Count;
        double[] objectives = new double[_definition.Objectives.Count];
        double[] constraints = new double[_definition.Constraints.Count];
        for (int i = 0; i < evaluations; i++)
        {
            problem.Evaluate(_points.AsSpan(i % Points * length, length), objectives, constraints);
        }

        return evaluations;
    }

    private static double[] Scatter(ProblemDefinition definition)
    {
        var random = new Random(1);
        return
        [
            .. from _ in Enumerable.Range(0, Points)
               from variable in definition.Variables
               select double.Lerp(variable.Lower, variable.Upper, random.NextDouble()),
        ];
    }
}
