using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>Leaves out the trials that a column of states says did not complete, even if they have values.</summary>
internal static partial class Statuses
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>
    /// In a table of unknown origin, only a column that holds nothing but trials' states; otherwise -1.
    /// </summary>
    public static int FindColumn(ColumnHeading[] headings, List<TextRow> rows) =>
        Enumerable.Range(0, headings.Length).FirstOrDefault(
            place => Heading().IsMatch(headings[place].Name)
                && rows.Exists(row => Completed().IsMatch(row[place]))
                && rows.TrueForAll(row => Completed().IsMatch(row[place]) || Unfinished().IsMatch(row[place])),
            -1);

    public static List<TextRow> KeepCompleted(List<TextRow> rows, int column, ReadContext context)
    {
        if (column < 0)
        {
            return rows;
        }

        if (rows.Find(row => row[column].Length == 0) is TextRow silent)
        {
            throw context.Fault(silent.Line, "the trial's state is empty.");
        }

        ILookup<bool, TextRow> trials = rows.ToLookup(row => Completed().IsMatch(row[column]));
        string states = Wording.List(trials[false].Select(row => row[column]).Distinct());
        if (!trials.Contains(true))
        {
            throw context.Fault(null, $"no trial is complete. Their states are {states}.");
        }

        if (trials.Contains(false))
        {
            context.Note($"{Wording.LeftOut(trials[false].Count(), "unfinished trial")}: {states}.");
        }

        return [.. trials[true]];
    }

    [GeneratedRegex("^(trial[_ ])?(state|status)$", AnyCase)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^(TrialStat(e|us)\.)?completed?$", AnyCase)]
    private static partial Regex Completed();

    [GeneratedRegex(
        @"^(TrialStat(e|us)\.)?"
        + "(fail(ed)?|running|waiting|pruned|candidate|staged|dispatched|abandoned|early_stopped|stale)$",
        AnyCase)]
    private static partial Regex Unfinished();
}
