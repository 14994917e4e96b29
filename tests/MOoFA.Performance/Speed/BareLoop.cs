using System.Runtime.CompilerServices;

namespace MOoFA.Performance;

/// <summary>Evaluates ready-made points and does nothing else: the limit that no solver can pass.</summary>
internal sealed class BareLoop<TProblem>(TProblem problem)
    where TProblem : IProblem
{
    private const int Points = 64;

    private readonly ProblemDefinition _definition = problem.Describe();
    private readonly double[] _points = FirstTrials(problem);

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

    /// <summary>Random points that are valid for any kind of variable.</summary>
    private static double[] FirstTrials(TProblem problem) =>
    [
        .. Solver.Create(problem, new SolverOptions { Seed = 1, PopulationSize = Points }).Ask()
            .SelectMany(trial => trial.Variables.ToArray()),
    ];
}
