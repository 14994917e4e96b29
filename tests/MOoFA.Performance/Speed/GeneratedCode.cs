using MOoFA.Analysis;

namespace MOoFA.Performance;

internal static class GeneratedCode
{
    private const int Pairs = 2001;
    private const int Evaluations = 2000;

    public static void Print()
    {
        MarkdownTable.Start(
            "Generated `Evaluate` against the same problem by hand", "Problem", "Time, generated ÷ by hand");
        Row("Can", default(DeclaredCan.Problem), default(HandCan));
        Row("ZDT1", default(DeclaredZdt1.Problem), default(HandZdt1));
        MarkdownTable.End($"The median ratio of {Pairs:N0} alternating timings. Both sides call the same methods.");
    }

    private static void Row<TGenerated, THand>(string label, TGenerated generated, THand hand)
        where TGenerated : struct, IProblem
        where THand : struct, IProblem
    {
        var first = new BareLoop<TGenerated>(generated);
        var second = new BareLoop<THand>(hand);
        double Ratio() => Timing.Once(() => first.Run(Evaluations)) / Timing.Once(() => second.Run(Evaluations));
        Timing.Warm(() => Ratio());
        MarkdownTable.Row(label, $"{Summary.Of(Enumerable.Range(0, Pairs).Select(_ => Ratio())).Median:F2}");
    }
}
