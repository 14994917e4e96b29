using System.CommandLine;
using System.Globalization;
using System.Numerics;
using MOoFA.Analysis;

namespace MOoFA.Cli;

/// <summary>Makes the kinds of option that the commands share, which parse the same under any culture.</summary>
internal static class OptionKinds
{
    public static Option<T?> Number<T>(string name, string description, T least)
        where T : struct, INumber<T>, IMinMaxValue<T> => new(name)
        {
            Description = description,
            HelpName = "number",
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T value)
                    && T.IsFinite(value) && value >= least)
                {
                    return value;
                }

                string wanted = value is double
                    ? $"a number of at least {least}"
                    : $"a whole number from {least} to {T.MaxValue}";
                result.AddError($"{name} takes {wanted}, not {Wording.Quote(text)}.");
                return null;
            },
        };

    public static Option<string> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    /// <summary>Values after one flag, between spaces or commas, or after the flag again.</summary>
    public static Option<string[]> List(string name, string helpName, string description) => new(name)
    {
        Description = description,
        HelpName = helpName,
        AllowMultipleArgumentsPerToken = true,
        CustomParser = result =>
        [
            .. result.Tokens.SelectMany(token =>
                token.Value.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)),
        ],
    };

    public static string[] GetList(this ParseResult parsed, Option<string[]> option) => parsed.GetValue(option) ?? [];

    public static void AddAll(this Command command, params IEnumerable<Option> options)
    {
        foreach (Option option in options)
        {
            command.Add(option);
        }
    }
}
