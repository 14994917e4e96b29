using System.Runtime.ExceptionServices;

namespace MOoFA.Analysis;

/// <summary>
/// Makes and scores a study's runs. A front is kept only while its problem's reference front is unknown.
/// </summary>
internal sealed class StudyRunner(Study study, CancellationToken cancellationToken)
{
    private const double ReferenceLevel = 1.1;

    private readonly StudyRun?[] _runs = new StudyRun?[study.RunCount];
    private readonly PointSet?[] _unscored = new PointSet?[study.RunCount];
    private readonly int _runsPerProblem = study.Algorithms.Count * study.Seeds;
    private readonly Lock _progress = new();
    private int _finished;

    public StudyRow[] Run()
    {
        ForEach(0, _runs.Length, Solve, cancellationToken);
        for (int start = 0; start < _runs.Length; start += _runsPerProblem)
        {
            PointSet[] fronts = [.. _unscored.Skip(start).Take(_runsPerProblem).OfType<PointSet>()];
            if (fronts.Length > 0)
            {
                PointSet pooled = new PointSet(fronts.SelectMany(front => front.ToArrays()), fronts[0].Maximize)
                    .NonDominated();
                ForEach(
                    start,
                    _runsPerProblem,
                    i => _runs[i] = _unscored[i] is { } front ? Score(_runs[i]!, front, pooled) : null,
                    CancellationToken.None);
            }
        }

        return
        [
            .. from cell in _runs.Chunk(study.Seeds).Index()
               let runs = cell.Item.OfType<StudyRun>().ToArray()
               where runs.Length > 0
               select new StudyRow(
                   ProblemOf(cell.Index * study.Seeds).Name, AlgorithmOf(cell.Index * study.Seeds).Name, runs),
        ];
    }

    private StudyProblem ProblemOf(int run) => study.Problems[run / _runsPerProblem];

    private StudyAlgorithm AlgorithmOf(int run) => study.Algorithms[run % _runsPerProblem / study.Seeds];

    private void ForEach(int start, int count, Action<int> body, CancellationToken stop)
    {
        try
        {
            ParallelRuns.ForEach(Enumerable.Range(start, count), study.Parallelism, body, stop);
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }

    private void Solve(int index)
    {
        StudyProblem problem = ProblemOf(index);
        var run = new StudyRun(study.FirstSeed + (index % study.Seeds));
        SolverResult result;
        try
        {
            result = problem.Solve(AlgorithmOf(index).Options with { Seed = run.Seed }, cancellationToken);
        }
        catch (SolverException error)
        {
            (result, run) = (error.Result, run with { Error = error });
        }

        if (result.StopReason == StopReason.Cancelled)
        {
            return;
        }

        PointSet front = result;
        run = run with { FrontSize = front.Count, Evaluations = result.Evaluations, Elapsed = result.Elapsed };
        (_runs[index], _unscored[index]) =
            problem.ReferenceFront is { } known ? (Score(run, front, known), null) : (run, front);
        lock (_progress)
        {
            study.Progress?.Report((double)++_finished / _runs.Length);
        }
    }

    private StudyRun Score(StudyRun run, PointSet front, PointSet reference)
    {
        if (front.Count == 0)
        {
            return run with { Score = study.Indicator == Indicator.Hypervolume ? 0 : double.PositiveInfinity };
        }

        PointSet points = front.Normalize(reference);
        if (study.Indicator == Indicator.Hypervolume)
        {
            HypervolumeResult volume =
                Indicators.HypervolumeOrEstimate(points, [.. Enumerable.Repeat(ReferenceLevel, points.ObjectiveCount)]);
            return run with { Score = volume.Value, IsEstimate = !volume.IsExact };
        }

        PointSet directed = new(reference.Values, reference.ObjectiveCount, front.Maximize);
        PointSet truth = directed.Normalize(directed);
        return run with
        {
            Score = study.Indicator switch
            {
                Indicator.Igd => Indicators.Igd(points, truth),
                Indicator.IgdPlus => Indicators.IgdPlus(points, truth),
                Indicator.Gd => Indicators.Gd(points, truth),
                Indicator.Epsilon => Indicators.Epsilon(points, truth),
                Indicator.Spacing => Indicators.Spacing(points),
                _ => Indicators.Spread(points, truth),
            },
        };
    }
}
