namespace MOoFA.Performance;

/// <summary>Prints a table row by row, so that a long measurement shows its results as they come.</summary>
internal static class MarkdownTable
{
    public static void Start(string title, params string[] columns)
    {
        Console.WriteLine($"### {title}\n");
        Row(columns);
        Console.WriteLine($"|---|{string.Concat(Enumerable.Repeat("--:|", columns.Length - 1))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static void End(string note) => Console.WriteLine($"\n{note}\n");
}
