using System.Globalization;

namespace MOoFA.Analysis;

/// <summary>Finds which run each row of a table belongs to.</summary>
internal static class Runs
{
    /// <summary>Starts a run after each empty line or comment, and drops a header that is repeated there.</summary>
    public static List<TextRow> DivideAtGaps(List<TextRow> rows, TextRow? header, CommentedText text)
    {
        ILookup<int, string> comments = text.Comments.ToLookup(comment => comment.Line, comment => comment.Text);
        var kept = new List<TextRow>(rows.Count);
        (int number, string run) = (1, "1");
        foreach ((int place, TextRow row) in rows.Index())
        {
            int after = place == 0 ? row.Line : rows[place - 1].LastLine + 1;
            if (after < row.Line
                && Enumerable.Range(after, row.Line - after).Any(line => !comments[line].Any(c => IsRowLike(c, row))))
            {
                bool repeatsHeader = header is not null && row.Filled.SequenceEqual(header.Filled);
                run = kept is [.., TextRow last] && last.Run == run ? Name(++number) : run;
                if (repeatsHeader)
                {
                    continue;
                }
            }

            row.Run = run;
            kept.Add(row);
        }

        return kept;
    }

    /// <summary>Goes by a column named <c>run</c> or <c>seed</c>, if it varies.</summary>
    public static void DivideByColumn(List<TextRow> rows, ColumnHeading[] headings, ReadContext context)
    {
        string[] names = [.. headings.Select(heading => heading.Name)];
        foreach (int place in Wording.Find(names, "run").Concat(Wording.Find(names, "seed")))
        {
            int count = rows.Select(row => row[place]).Distinct().Count();
            if (count > 1 && (count < rows.Count || context.Purpose == ReadPurpose.Runs))
            {
                rows.ForEach(row => row.Run = row[place]);
                return;
            }
        }
    }

    public static string Name(int number) => number.ToString(CultureInfo.InvariantCulture);

    // A row that was commented out does not end its run.
    private static bool IsRowLike(string comment, TextRow row) =>
        comment.Split([' ', '\t', ',', ';']).Count(CellText.IsMeantAsNumber)
            >= Math.Max(2, row.Cells.Count(CellText.IsNumber));
}
