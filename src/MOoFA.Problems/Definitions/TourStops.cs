namespace MOoFA.Problems;

/// <summary>Stops that lie on two independent square maps, with the whole-number distances on each.</summary>
internal sealed class TourStops
{
    public const int UsualCount = 50;

    /// <summary>The distances take 8 MB, and the reference front some seconds.</summary>
    public const int MaxCount = 1_000;

    private const int Side = 1_000;

    public TourStops(int count, long seed)
    {
        var numbers = new SeededNumbers(seed);
        (Count, First, Second) = (count, Draw(), Draw());

        int[] Draw()
        {
            (int X, int Y)[] places =
                [.. Enumerable.Range(0, count).Select(_ => (numbers.Next(0, Side), numbers.Next(0, Side)))];
            return [.. places.SelectMany(a => places.Select(b => Length(a.X - b.X, a.Y - b.Y)))];
        }
    }

    public int Count { get; }

    /// <summary>From each stop to each, row by row.</summary>
    public int[] First { get; }

    public int[] Second { get; }

    private static int Length(int x, int y) => (int)(Math.Sqrt((x * x) + (y * y)) + 0.5);
}
