using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>
/// One permutation. A coordinate is a place, and its cell is the item there. Coordinates that do not name each item
/// once are read as sorting keys, so every position stands for an order.
/// </summary>
internal sealed class OrderSector(VariableInfo[] variables) : DiscreteSector(variables)
{
    private readonly double[] _keys = new double[variables.Length];
    private readonly int[] _places = new int[variables.Length];
    private readonly bool[] _isUsed = new bool[variables.Length];

    public override double Size { get; } =
        Enumerable.Range(1, variables.Length).Aggregate(1.0, (orders, items) => orders * items);

    /// <summary>The item at a coordinate of an order of that length.</summary>
    public static int ItemAt(double unit, int length) => Math.Min((int)(unit * length), length - 1);

    public override Texture TextureOf(int index) => Texture.Unordered;

    public override double LengthOf(int index) => 0;

    public override void Decode(Span<double> position, Span<double> values)
    {
        position.CopyTo(_keys);
        base.Decode(position, values);
        if (!NamesEachOnce(values))
        {
            Rank(_keys, values);
            Encode(values, position);
        }
    }

    public override void MoveToAllowed(Span<double> values)
    {
        if (FindDisallowed(values) >= 0 || !NamesEachOnce(values))
        {
            Rank(values, values);
        }
    }

    /// <summary>Swaps the item with another, moves it there, or reverses the stretch between them.</summary>
    public override void Redraw(RandomSource random, Span<double> position, int index)
    {
        int other = (index + 1 + random.Next(Length - 1)) % Length;
        OrderEdit edit = random.Next(3) switch
        {
            0 => OrderEdit.Swap(index, other),
            1 => OrderEdit.Reverse(index, other),
            _ => OrderEdit.Shift(index, 1, other, flips: false),
        };
        edit.Apply(position);
    }

    /// <summary>Nothing lies between two orders, so the items of one stretch take a donor's order instead.</summary>
    public override void Reconcile(
        RandomSource random, ReadOnlySpan<double> origin, Span<double> trial, IDonors donors, int start)
    {
        (int a, int b) = (random.Next(Length), random.Next(Length));
        (int next, int last) = (Math.Min(a, b), Math.Max(a, b));
        origin.CopyTo(trial);
        Array.Clear(_isUsed);
        foreach (double unit in origin[next..(last + 1)])
        {
            _isUsed[ItemAt(unit, Length)] = true;
        }

        foreach (double unit in donors.Draw(random).Slice(start, Length))
        {
            if (next <= last && _isUsed[ItemAt(unit, Length)])
            {
                trial[next++] = unit;
            }
        }
    }

    /// <summary>The order's place among all orders, sorted as words are.</summary>
    public override long NumberOf(ReadOnlySpan<double> position)
    {
        long number = 0;
        for (int place = 0; place < Length; place++)
        {
            number *= Length - place;
            foreach (double later in position[(place + 1)..])
            {
                number += later < position[place] ? 1 : 0;
            }
        }

        return number;
    }

    public override void MoveToNumber(long number, Span<double> position)
    {
        for (int place = Length - 1; place >= 0; place--)
        {
            (number, long smallerLater) = Math.DivRem(number, Length - place);
            _keys[place] = smallerLater;
            foreach (ref double later in _keys.AsSpan(place + 1))
            {
                later += later >= smallerLater ? 1 : 0;
            }
        }

        Encode(_keys, position);
    }

    private bool NamesEachOnce(ReadOnlySpan<double> items)
    {
        Span<bool> isUsed = _isUsed;
        isUsed.Clear();
        foreach (double item in items)
        {
            isUsed[double.ConvertToIntegerNative<int>(item)] = true;
        }

        return !isUsed.Contains(false);
    }

    private void Rank(ReadOnlySpan<double> keys, Span<double> ranks)
    {
        keys.CopyTo(_keys);
        for (int place = 0; place < Length; place++)
        {
            _places[place] = place;
        }

        _keys.AsSpan().Sort(_places.AsSpan());
        for (int rank = 0; rank < Length; rank++)
        {
            ranks[_places[rank]] = rank;
        }
    }
}
