using MOoFA.Analysis;

namespace MOoFA.Problems;

/// <summary>One algorithm's runs on one of the paper's problems. Distances are in the problem's own units.</summary>
public sealed class PaperRow
{
    internal PaperRow(string problem, Algorithm algorithm, IReadOnlyList<PaperRun> runs, SolverResult best)
    {
        Summary Of(Func<PaperRun, double> figure) => Summary.Of(runs.Select(figure));
        Problem = problem;
        Algorithm = algorithm;
        Gd1 = Of(run => run.Gd1);
        Gd2 = Of(run => run.Gd2);
        Igd = Of(run => run.Igd);
        DenseGd1 = Of(run => run.DenseGd1);
        DenseGd2 = Of(run => run.DenseGd2);
        FrontSize = Of(run => run.FrontSize);
        Evaluations = Of(run => run.Evaluations);
        FailedRuns = runs.Count(run => run.Failed);
        Best = best;
    }

    /// <summary>The problem's name in <see cref="Benchmarks"/>.</summary>
    public string Problem { get; }

    /// <summary>The algorithm that was run.</summary>
    public Algorithm Algorithm { get; }

    /// <summary>Its name in the paper, or <c>Adaptive</c>.</summary>
    public string Label => Algorithm switch
    {
        Algorithm.Paper => "MOoFA",
        Algorithm.PaperRank => "MOoFA-rank",
        Algorithm.PaperDominated => "MOoFA-dom",
        _ => Algorithm.ToString(),
    };

    /// <summary>Whether the runs were made with <see cref="PaperOptions.OneDrawPerMove"/>.</summary>
    public bool OneDrawPerMove => Best.Options.Paper.OneDrawPerMove;

    /// <summary>What the paper printed for it, if anything.</summary>
    public PublishedFigures? Published =>
        PublishedFigures.All.FirstOrDefault(figures => figures.Problem == Problem && figures.Algorithm == Label);

    /// <summary>The number of runs that finished.</summary>
    public int Runs => Igd.Count;

    /// <summary>The runs whose IGD exceeds 0.02 once each objective is scaled to the true front's range.</summary>
    public int FailedRuns { get; }

    /// <summary>GD₁ against 500 reference points, as in Table 4.</summary>
    public Summary Gd1 { get; }

    /// <summary>GD₂ against 500 reference points, as in Table 3.</summary>
    public Summary Gd2 { get; }

    /// <summary>IGD against 500 reference points, as in Table 4.</summary>
    public Summary Igd { get; }

    /// <summary>GD₁ against 100,000 reference points, whose spacing adds 200 times less to it.</summary>
    public Summary DenseGd1 { get; }

    /// <summary>GD₂ against 100,000 reference points.</summary>
    public Summary DenseGd2 { get; }

    /// <summary>The number of points on the front.</summary>
    public Summary FrontSize { get; }

    /// <summary>The evaluations made.</summary>
    public Summary Evaluations { get; }

    /// <summary>
    /// The run with the lowest GD₂, which the paper's figures show. It is a failed one only if all are.
    /// </summary>
    public SolverResult Best { get; }
}
