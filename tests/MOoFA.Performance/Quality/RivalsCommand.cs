using System.CommandLine;
using System.Text.RegularExpressions;

namespace MOoFA.Performance;

internal static class RivalsCommand
{
    private static readonly OrderedDictionary<string, Action<Contest>> Sections = new()
    {
        ["standard"] = contest => HypervolumeSection.Print(Usual(contest), Suite.Unconstrained, "The default budget"),
        ["small"] = contest =>
            HypervolumeSection.Print(contest.OrElse(Contest.UsualSeeds, 2_000), Suite.Unconstrained, "A small budget"),
        ["reliability"] = contest => ReliabilitySection.Print(contest.OrElse(100, Contest.UsualBudget)),
        ["large"] = contest => HypervolumeSection.Print(Usual(contest), Suite.Large, "Many objectives or variables"),
        ["constrained"] = contest => ConstraintSections.PrintInequalities(Usual(contest)),
        ["equality"] = contest => ConstraintSections.PrintEqualities(Usual(contest)),
        ["mw"] = contest => WallSections.PrintSuite(contest.OrElse(21, Contest.UsualBudget), "MW", "^MW"),
        ["walled-dtlz"] = contest => WallSections.PrintSuite(contest.OrElse(21, 100_000), "C- and DC-DTLZ", "-DTLZ"),
        ["fenced"] = contest => WallSections.PrintFenced(Usual(contest)),
        ["unsloped"] = contest => WallSections.PrintUnsloped(Usual(contest)),
        ["ends"] = contest => WallSections.PrintEnds(contest.OrElse(100, Contest.UsualBudget)),
    };

    public static Command Create()
    {
        var sections = new Argument<string[]>("sections") { Description = "The tables to print; all by default." };
        sections.AcceptOnlyFromAmong([.. Sections.Keys]);
        var problems =
            new Option<string>("--problems") { Description = "A regular expression that finds problems by name." };
        var seeds = Positive("--seeds", "Runs of each side: 11 by default, and 100 for reliability.");
        var firstSeed = Positive("--first-seed", "The first of the consecutive seeds: 1 by default.");
        var budget = Positive("--evaluations", "Replaces each table's own budget.");
        var threads = Positive("--threads", "Runs at once: one for each core by default.");
        var algorithm = new Option<Algorithm>("--algorithm") { Description = "Our side: Adaptive by default." };
        var cache = new Option<string>("--cache") { Description = "Where to keep the rivals' scores." };
        var command = new Command("rivals", "Prints Markdown tables of the quality of our fronts beside pagmo's.")
        {
            sections, problems, seeds, firstSeed, budget, threads, algorithm, cache,
        };
        command.SetAction(given =>
        {
            var contest = new Contest(
                new ScoreCache(given.GetValue(cache) ?? DriverBuild.Folder),
                given.GetValue(algorithm),
                new Regex(given.GetValue(problems) ?? "", RegexOptions.IgnoreCase),
                given.GetValue(seeds),
                given.GetValue(firstSeed) ?? 1,
                given.GetValue(budget),
                given.GetValue(threads) ?? Environment.ProcessorCount);
            if (!contest.Chosen(Problems.Benchmarks.All).Any())
            {
                throw new ArgumentException($"No problem's name matches '{contest.Filter}'.");
            }

            foreach (string section in given.GetValue(sections) is [_, ..] chosen ? chosen : [.. Sections.Keys])
            {
                Sections[section](contest);
            }
        });
        return command;
    }

    private static Contest Usual(Contest contest) => contest.OrElse(Contest.UsualSeeds, Contest.UsualBudget);

    private static Option<int?> Positive(string name, string description) => new(name)
    {
        Description = description,
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, out int value) || value < 1)
            {
                result.AddError($"{name} needs a whole number above 0.");
            }

            return value;
        },
    };
}
