namespace MOoFA.Problems;

/// <summary>Items with independent weights and profits from 10 to 100, and room for half of their weight.</summary>
internal sealed class KnapsackItems
{
    public const int UsualCount = 100;

    /// <summary>The reference front costs a little more than the square of this.</summary>
    public const int MaxCount = 2_000;

    public KnapsackItems(int count, long seed)
    {
        var numbers = new SeededNumbers(seed);
        int[] Draw() => [.. Enumerable.Range(0, count).Select(_ => numbers.Next(10, 100))];
        (Weights, FirstProfits, SecondProfits) = (Draw(), Draw(), Draw());
        Capacity = Weights.Sum() / 2;
    }

    public int Count => Weights.Length;

    public int Capacity { get; }

    public int[] Weights { get; }

    public int[] FirstProfits { get; }

    public int[] SecondProfits { get; }
}
