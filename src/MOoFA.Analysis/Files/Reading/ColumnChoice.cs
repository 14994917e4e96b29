using System.Globalization;

namespace MOoFA.Analysis;

/// <summary>The objectives that remain once the caller's choice of columns and directions is applied.</summary>
internal sealed class ColumnChoice
{
    private readonly IReadOnlyList<ColumnHeading> _headings;
    private readonly HashSet<int> _maximized;

    public ColumnChoice(IReadOnlyList<ColumnHeading> headings, ReadContext context)
    {
        _headings = headings;
        string[] names = [.. headings.Select(heading => heading.Name)];
        Objectives = context.Options.Columns.Count > 0
            ? [.. context.Options.Columns.Select(wanted => Resolve(names, wanted, "column", context))]
            : [.. Enumerable.Range(0, names.Length).Where(i => headings[i].IsObjective)];
        if (Objectives.Length == 0)
        {
            throw context.Fault(null, $"none of {Wording.List(names)} looks like an objective. Choose the columns.");
        }

        if (Objectives.CountBy(place => place).FirstOrDefault(place => place.Value > 1) is { Value: > 1 } twice)
        {
            throw context.Fault(null, $"the column {Wording.Quote(names[twice.Key])} is chosen twice.");
        }

        string[] objectiveNames = [.. Objectives.Select(place => names[place])];
        _maximized =
        [
            .. Objectives.Where(place => headings[place].Role == ColumnRole.Maximize),
            .. context.Options.Maximize.Select(
                wanted => Objectives[Resolve(objectiveNames, wanted, "objective", context)]),
        ];
    }

    /// <summary>Each objective's place among the file's columns.</summary>
    public int[] Objectives { get; }

    /// <summary>Builds the table from a function that reads one column, which is told whether that is an objective.</summary>
    public FrontTable Build(string name, Func<int, bool, FrontColumn?> read)
    {
        ILookup<ColumnRole, int> others = Enumerable.Range(0, _headings.Count).Except(Objectives)
            .ToLookup(place => _headings[place].IsObjective ? ColumnRole.Variable : _headings[place].Role);
        FrontColumn[] ReadAll(ColumnRole role) =>
            [.. others[role].Select(place => read(place, false)).OfType<FrontColumn>()];
        return new FrontTable(
            name, [.. Objectives.Select(place => read(place, true)!.AsObjective(_maximized.Contains(place)))])
        {
            Variables = ReadAll(ColumnRole.Variable),
            Constraints = ReadAll(ColumnRole.Constraint),
            Others = ReadAll(ColumnRole.Other),
        };
    }

    private static int Resolve(string[] names, string wanted, string what, ReadContext context)
    {
        int[] named = Wording.Find(names, ColumnHeading.Parse(wanted).Name);
        bool isNumber = int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        if (named.Length == 0 && !isNumber)
        {
            named = Wording.Find(names.Select(OptunaTable.WithoutPrefix), wanted);
        }

        return named switch
        {
            [int only] => only,
            [] when isNumber && number >= 1 && number <= names.Length => number - 1,
            [] => throw context.Fault(
                null,
                $"there is no {what} {Wording.Quote(wanted)}. {Spelling.Suggest(wanted, names)}"
                + $"Give a number from 1 to {names.Length}, or one of {Wording.List(names)}."),
            _ => throw context.Fault(null, $"several {what}s are named {Wording.Quote(wanted)}. Give its number."),
        };
    }
}
