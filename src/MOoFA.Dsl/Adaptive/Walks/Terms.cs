namespace MOoFA.Adaptive.Walks;

/// <summary>A step, as how much of each of some features it adds.</summary>
internal sealed class Terms(int capacity)
{
    private readonly Term[] _terms = new Term[capacity];

    public int Count { get; private set; }

    /// <summary>Whether the step had more terms than there is room for.</summary>
    public bool IsTooLong => Count > _terms.Length;

    public ReadOnlySpan<Term> All => _terms.AsSpan(0, Count);

    public void Clear() => Count = 0;

    /// <summary>Returns false, and is then too long, unless that many more terms fit.</summary>
    public bool Reserve(long count)
    {
        Count = Count + count <= _terms.Length ? Count : _terms.Length + 1;
        return !IsTooLong;
    }

    public void Add(int feature, double amount) => _terms[Count++] = new Term(feature, amount);
}

internal readonly record struct Term(int Feature, double Amount);
