using System.Globalization;
using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>Finds in a sheet the cells that go with a problem's names.</summary>
internal sealed partial class ColumnFinder
{
    private readonly Sheet _sheet;
    private readonly ReadContext _context;
    private readonly ILookup<string, (int Place, string Name, int Rank)> _columns;
    private readonly Dictionary<string, int> _lengths;
    private readonly HashSet<int> _used = [];
    private (TextRow? Row, int Place, string[] Items) _latestList;

    public ColumnFinder(Sheet sheet, ProblemDefinition problem, ReadContext context)
    {
        (_sheet, _context) = (sheet, context);
        _columns = sheet.Headings.SelectMany(NamesOf).ToLookup(column => Wording.Fold(column.Name));
        _lengths = problem.Variables.Select(variable => variable.Name)
            .Concat(problem.Objectives.Select(objective => objective.Name))
            .Concat(problem.Constraints.Select(constraint => constraint.Name))
            .Select(name => Element().Match(name)).Where(element => element.Success)
            .GroupBy(element => element.Groups[1].Value)
            .ToDictionary(vector => vector.Key, vector => vector.Count());
    }

    public bool IsUsed(int place) => _used.Contains(place);

    public Func<TextRow, string> At(int place)
    {
        _used.Add(place);
        return row => row[place];
    }

    /// <summary>
    /// An element <c>x[3]</c> may also stand in a column <c>x_3</c> or <c>x3</c>, or in a list in <c>x</c>.
    /// </summary>
    public Func<TextRow, string>? Find(string name)
    {
        if (PlaceOf(name) is int own)
        {
            return At(own);
        }

        if (Element().Match(name) is not { Success: true } element)
        {
            return null;
        }

        string vector = element.Groups[1].Value;
        int index = int.Parse(element.Groups[2].Value, CultureInfo.InvariantCulture);
        foreach (string stem in new[] { vector + "_", vector })
        {
            // Columns that count from 1 would each be taken for their neighbour.
            if (PlaceOf(stem + 0) is not null && PlaceOf(stem + index) is int numbered)
            {
                return At(numbered);
            }
        }

        return PlaceOf(vector) is int list ? row =>
            ItemsOf(row, list, _lengths[vector]).ElementAtOrDefault(index) ?? "" : null;
    }

    public Func<TextRow, string> Require(string name, string what) => Find(name) ?? throw _context.Fault(
        null,
        $"the {what} {Wording.Quote(name)} needs exactly one column of that name, "
        + $"but the columns are {Wording.List(_sheet.Headings.Select(heading => heading.Name))}.");

    // A tool's own record, such as Optuna's duration, is never a user's value. An attribute yields to a parameter.
    private static IEnumerable<(int Place, string Name, int Rank)> NamesOf(ColumnHeading heading, int place)
    {
        if (heading.Role != ColumnRole.Other)
        {
            yield return (place, heading.Name, 0);
        }

        if (OptunaTable.WithoutPrefix(heading.Name) is string bare && bare != heading.Name)
        {
            yield return (place, bare, heading.Role == ColumnRole.Other ? 2 : 1);
        }
    }

    [GeneratedRegex(@"^(.+)\[([0-9]{1,9})\]$")]
    private static partial Regex Element();

    private int? PlaceOf(string name)
    {
        (int Place, string Name, int Rank)[] alike =
            [.. _columns[Wording.Fold(name)].GroupBy(column => column.Rank).MinBy(rank => rank.Key)?.ToArray() ?? []];
        return Wording.Find(alike.Select(column => column.Name), name) is [int only] ? alike[only].Place : null;
    }

    /// <summary>Splits a list such as <c>2 0 1</c> or <c>[2, 0, 1]</c>, or a string of bits.</summary>
    private string[] ItemsOf(TextRow row, int place, int length)
    {
        if (_latestList.Row != row || _latestList.Place != place)
        {
            string cell = SpreadsheetText.Restore(row[place]);
            string[] items = cell.Split(
                [' ', ';', '[', ']', '(', ')', '\'', '\n',
                    _sheet.DecimalSeparator == ',' && cell.Contains(' ') ? ' ' : ','],
                StringSplitOptions.RemoveEmptyEntries);
            items = items is [string bits] && bits.All(bit => bit is '0' or '1') ? [.. bits.Select(bit => $"{bit}")]
                : items;
            _latestList = items.Length == length || items.Length == 0
                ? (row, place, Array.ConvertAll(items, item => item.TrimEnd(',')))
                : throw _context.Fault(
                    row.KnownLine,
                    $"column {Wording.Quote(_sheet.Headings[place].Name)} holds {Wording.Quote(cell)}, "
                    + $"where a list of {length} is needed.");
        }

        return _latestList.Items;
    }
}
