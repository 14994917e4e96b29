namespace MOoFA.Space.Kinds;

/// <summary>
/// A change to the places from <paramref name="Start"/> up to <paramref name="End"/> of an order. They are a head of
/// <paramref name="Head"/> places and a tail, which change sides, and either may turn round. In a swap only the first
/// and the last item change places.
/// </summary>
internal readonly record struct OrderEdit(int Start, int End, int Head, OrderEdit.Form Kind)
{
    public enum Form
    {
        Rotation,
        HeadTurns,
        TailTurns,
        Swap,
    }

    /// <summary>The first place of the tail.</summary>
    public int Middle => Start + Head;

    /// <summary>The places that turn round; none if no part does.</summary>
    public (int Start, int End) Turned =>
        Kind == Form.HeadTurns ? (Start, Middle) : Kind == Form.TailTurns ? (Middle, End) : default;

    public static OrderEdit Swap(int a, int b) => new(Math.Min(a, b), Math.Max(a, b) + 1, 1, Form.Swap);

    /// <summary>Reverses the stretch between two places, both included.</summary>
    public static OrderEdit Reverse(int a, int b) =>
        new(Math.Min(a, b), Math.Max(a, b) + 1, Math.Abs(a - b) + 1, Form.HeadTurns);

    /// <summary>Moves a block so that it starts at another place.</summary>
    public static OrderEdit Shift(int from, int length, int to, bool flips) => to > from
        ? new(from, to + length, length, flips ? Form.HeadTurns : Form.Rotation)
        : new(to, from + length, from - to, flips ? Form.TailTurns : Form.Rotation);

    /// <summary>The place that the item at a place comes from.</summary>
    public int SourceOf(int place)
    {
        if (place < Start || place >= End)
        {
            return place;
        }

        if (Kind == Form.Swap)
        {
            return place == Start ? End - 1 : place == End - 1 ? Start : place;
        }

        int offset = place - Start, tail = End - Middle;
        return offset < tail
            ? (Kind == Form.TailTurns ? End - 1 - offset : Middle + offset)
            : (Kind == Form.HeadTurns ? Middle - 1 - (offset - tail) : Start + (offset - tail));
    }

    public void Apply(Span<double> order)
    {
        if (Kind == Form.Swap)
        {
            (order[Start], order[End - 1]) = (order[End - 1], order[Start]);
            return;
        }

        // Reversing the whole turns both parts, so a part that must not turn is turned beforehand.
        order[Start..(Kind == Form.HeadTurns ? Start : Middle)].Reverse();
        order[(Kind == Form.TailTurns ? End : Middle)..End].Reverse();
        order[Start..End].Reverse();
    }
}
