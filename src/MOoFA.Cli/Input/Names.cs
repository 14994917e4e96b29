using System.Text.Json;
using MOoFA.Problems;

namespace MOoFA.Cli;

/// <summary>Turns typed names into problems and choices, with a suggestion for one that is mistyped.</summary>
internal static class Names
{
    public static Benchmark Problem(string name, int? variables = null, int? objectives = null) =>
        Benchmarks.Contains(name)
            ? Benchmarks.Get(name, variables, objectives)
            : throw UsageException.Unknown("problem", name, Benchmarks.Names, "See 'moofa list'.");

    /// <summary>Spells PaperRank as paper-rank.</summary>
    public static string Of<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    public static string All<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetValues<T>().Select(Of));

    /// <summary>Ignores case and hyphens.</summary>
    public static T Parse<T>(string name)
        where T : struct, Enum
    {
        T[] choices = Enum.GetValues<T>();
        string plain = name.Replace("-", "", StringComparison.Ordinal).Replace("+", "plus", StringComparison.Ordinal);
        int place =
            Array.FindIndex(choices, choice => plain.Equals(choice.ToString(), StringComparison.OrdinalIgnoreCase));
        return place >= 0
            ? choices[place]
            : throw UsageException.Unknown(
                typeof(T).Name.ToLowerInvariant(), name, choices.Select(Of), $"Choose from {All<T>()}.");
    }
}
