using MOoFA.Space.Kinds;

namespace MOoFA.Adaptive.Walks;

/// <summary>A way to read an order as pairs.</summary>
internal enum OrderView
{
    /// <summary>Which items are next to each other, as in a tour.</summary>
    Neighbours,

    /// <summary>Which item comes right after which, as with changeovers.</summary>
    Successors,

    /// <summary>Which item comes anywhere before which, as with due dates.</summary>
    Precedence,

    /// <summary>Which item is at which place, as in a layout.</summary>
    Places,
}

/// <summary>Describes an edit of one order as the pairs that it takes away and adds.</summary>
internal sealed class OrderViews(int length)
{
    public const int Count = (int)OrderView.Places + 1;

    private const int LongestStep = 64;

    private readonly Terms _terms = new(LongestStep);

    // The items by place, between two of number length, which stands for the ends.
    private readonly int[] _items = [.. Enumerable.Repeat(length, length + 2)];

    public static int Features(int length) => (length + 1) * (length + 1);

    public bool IsAnEnd(int feature) => feature / (length + 1) == length || feature % (length + 1) == length;

    /// <summary>Takes the order that the next edits start from.</summary>
    public void StandAt(ReadOnlySpan<double> order)
    {
        for (int place = 0; place < order.Length; place++)
        {
            _items[place + 1] = OrderSector.ItemAt(order[place], length);
        }
    }

    /// <summary>Valid until the next call, and empty if the edit changes too many pairs.</summary>
    public ReadOnlySpan<Term> Describe(OrderView view, OrderEdit edit)
    {
        _terms.Clear();
        switch (view)
        {
            case OrderView.Neighbours or OrderView.Successors:
                DescribeJoins(edit, view == OrderView.Successors);
                break;
            case OrderView.Precedence:
                DescribePasses(edit);
                break;
            default:
                DescribePlaces(edit);
                break;
        }

        return _terms.IsTooLong ? [] : _terms.All;
    }

    private void DescribeJoins(OrderEdit edit, bool directed)
    {
        (int turnStart, int turnEnd) = directed ? edit.Turned : default;
        if (!_terms.Reserve(8 + (2 * (turnEnd - turnStart))))
        {
            return;
        }

        (int before, int first) = (Item(edit.Start - 1), Item(edit.Start));
        (int last, int after) = (Item(edit.End - 1), Item(edit.End));
        if (edit.Middle == edit.End || edit.Kind == OrderEdit.Form.Swap)
        {
            Rejoin(before, first, before, last, directed);
            Rejoin(last, after, first, after, directed);
            if (edit.Kind == OrderEdit.Form.Swap)
            {
                (int second, int lastButOne) = (Item(edit.Start + 1), Item(edit.End - 2));
                Rejoin(first, second, last, second, directed);
                Rejoin(lastButOne, last, lastButOne, first, directed);
            }
        }
        else
        {
            (int headEnd, int tailStart) = (Item(edit.Middle - 1), Item(edit.Middle));
            (int headIn, int headOut) = edit.Kind == OrderEdit.Form.HeadTurns ? (headEnd, first) : (first, headEnd);
            (int tailIn, int tailOut) = edit.Kind == OrderEdit.Form.TailTurns ? (last, tailStart) : (tailStart, last);
            Rejoin(before, first, before, tailIn, directed);
            Rejoin(headEnd, tailStart, tailOut, headIn, directed);
            Rejoin(last, after, headOut, after, directed);
        }

        for (int place = turnStart + 1; place < turnEnd; place++)
        {
            Rejoin(Item(place - 1), Item(place), Item(place), Item(place - 1), directed);
        }
    }

    private void DescribePasses(OrderEdit edit)
    {
        (int start, int middle, int end) = (edit.Start, edit.Middle, edit.End);
        (int turnStart, int turnEnd) = edit.Turned;
        long turned = turnEnd - turnStart;
        if (edit.Kind == OrderEdit.Form.Swap && _terms.Reserve(2L * (end - start)))
        {
            Pass(start, start + 1, end);
            for (int place = start + 1; place < end - 1; place++)
            {
                Pass(place, end - 1, end);
            }
        }
        else if (_terms.Reserve(((long)edit.Head * (end - middle)) + (turned * turned / 2)))
        {
            for (int place = start; place < end; place++)
            {
                Pass(place, middle, place < middle ? end : 0);
                Pass(place, place + 1, place >= turnStart ? turnEnd : 0);
            }
        }
    }

    private void DescribePlaces(OrderEdit edit)
    {
        int span = edit.End - edit.Start, stride = edit.Kind == OrderEdit.Form.Swap ? span - 1 : 1;
        if (_terms.Reserve(stride > 1 ? 4 : 2L * span))
        {
            for (int place = edit.Start; place < edit.End; place += stride)
            {
                _terms.Add(Pair(Item(place), place), -1);
                _terms.Add(Pair(Item(edit.SourceOf(place)), place), 1);
            }
        }
    }

    /// <summary>The join from a to b is cut, and one from c to d is made.</summary>
    private void Rejoin(int a, int b, int c, int d, bool directed)
    {
        _terms.Add(directed ? Pair(a, b) : SortedPair(a, b), -1);
        _terms.Add(directed ? Pair(c, d) : SortedPair(c, d), 1);
    }

    /// <summary>The item at one place comes to be after those at some later places.</summary>
    private void Pass(int place, int first, int end)
    {
        for (int item = Item(place); first < end; first++)
        {
            _terms.Add(SortedPair(item, Item(first)), item < Item(first) ? 1 : -1);
        }
    }

    private int Pair(int row, int column) => (row * (length + 1)) + column;

    /// <summary>Without a branch, which would be mispredicted half the time.</summary>
    private int SortedPair(int a, int b)
    {
        int lower = (a - b) & ((a - b) >> 31);
        return Pair(b + lower, a - lower);
    }

    private int Item(int place) => _items[place + 1];
}
