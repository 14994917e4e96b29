using System.CommandLine;
using MOoFA.Problems;

namespace MOoFA.Cli;

/// <summary>The options of a command that runs problems × algorithms × seeds.</summary>
internal sealed class Repetitions(Algorithm[] usualAlgorithms, int usualSeeds)
{
    private readonly Option<string[]> _problems =
        OptionKinds.List("--problems", "names", "Benchmarks, or 'all'. By default the paper's nine.");
    private readonly Option<string[]> _algorithms = OptionKinds.List(
        "--algorithms", "names",
        $"From {Names.All<Algorithm>()}. By default {string.Join(", ", usualAlgorithms.Select(Names.Of))}.");

    private readonly Option<int?> _seeds =
        OptionKinds.Number("--seeds", $"Runs of each algorithm on each problem. By default {usualSeeds}.", 1);
    private readonly Option<long?> _firstSeed =
        OptionKinds.Number("--first-seed", "The first of the consecutive seeds. By default 1.", long.MinValue);
    private readonly Option<int?> _threads =
        OptionKinds.Number("--threads", "Runs at once. By default one for each core.", 1);

    public IEnumerable<Option> All => [_problems, _algorithms, _seeds, _firstSeed, _threads];

    public string[] Problems(ParseResult parsed) => parsed.GetList(_problems) switch
    {
        [] => [.. PaperTables.AllProblems],
        ["all"] => [.. Benchmarks.Names],
        string[] names => [.. names.Select(name => Names.Problem(name).Name).Distinct()],
    };

    public Algorithm[] Algorithms(ParseResult parsed) => parsed.GetList(_algorithms) is { Length: > 0 } names
        ? [.. names.Select(Names.Parse<Algorithm>).Distinct()]
        : usualAlgorithms;

    public int Seeds(ParseResult parsed) => parsed.GetValue(_seeds) ?? usualSeeds;

    public long FirstSeed(ParseResult parsed) => parsed.GetValue(_firstSeed) ?? 1;

    public int Threads(ParseResult parsed) => parsed.GetValue(_threads) ?? Environment.ProcessorCount;
}
