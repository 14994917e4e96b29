using System.Runtime.InteropServices;
using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>The steps that edit one order, by chance or screened by its model.</summary>
internal sealed class OrderSteps
{
    /// <summary>
    /// A reversal, a swap, a far and a near insertion, and the move of a block, each blind and screened.
    /// </summary>
    public const int Variants = 10;

    private const int MostNumbers = 1 << 20;
    private const int FewestScreened = 12;
    private const int MostScreened = 32;

    private readonly RandomSource _random;
    private readonly Aim _aim;
    private readonly Stretch[] _orders;
    private readonly double[] _scratch;
    private readonly OrderModel?[] _models;

    public OrderSteps(SearchSpace space, RandomSource random, Aim aim)
    {
        (_random, _aim, _orders, _scratch) = (random, aim, space.Structure.Orders, new double[space.Dimensions]);
        int objectives = space.Definition.ObjectiveCount;
        _models = Array.ConvertAll(
            _orders, order => OrderModel.SizeOf(order.Length, objectives) <= MostNumbers / _orders.Length
            ? new OrderModel(order.Length, objectives)
            : null);
    }

    public void Reset() => Array.ForEach(_models, model => model?.Reset());

    /// <summary>Takes the position that a batch's edits start from.</summary>
    public void Prepare(ReadOnlySpan<double> position)
    {
        for (int index = 0; index < _orders.Length; index++)
        {
            _models[index]?.Prepare(position.Slice(_orders[index].Start, _orders[index].Length), _aim);
        }
    }

    /// <summary>Edits an order, and returns which and how.</summary>
    public (int Order, OrderEdit Edit) Step(int variant, Span<double> trial)
    {
        int index = _random.Next(_orders.Length);
        Span<double> order = trial.Slice(_orders[index].Start, _orders[index].Length);
        OrderEdit best = Draw(variant / 2, order.Length);
        double least = double.PositiveInfinity;
        if (variant % 2 == 1 && _models[index] is { } model)
        {
            // A longer order has more edits that fail, and its evaluation pays for more guesses.
            int screened = Math.Clamp(order.Length / 8, FewestScreened, MostScreened);
            for (int tries = 0; tries < screened && !(least < 0); tries++)
            {
                OrderEdit edit = tries == 0 ? best : Draw(variant / 2, order.Length);
                double cost = model.GuessCost(edit, _random);
                (best, least) = cost < least ? (edit, cost) : (best, least);
            }
        }

        best.Apply(order);
        return (index, best);
    }

    public void Learn(int index, OrderEdit edit, ReadOnlySpan<double> changes) => _models[index]?.Learn(edit, changes);

    public void Age() => Array.ForEach(_models, model => model?.Age());

    /// <summary>Whether an edit is all that differs between two positions.</summary>
    public bool Leads(int index, OrderEdit edit, ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        from[.._scratch.Length].CopyTo(_scratch);
        edit.Apply(_scratch.AsSpan(_orders[index].Start, _orders[index].Length));
        return MemoryMarshal.AsBytes(to[.._scratch.Length]).SequenceEqual(MemoryMarshal.AsBytes(_scratch.AsSpan()));
    }

    /// <summary>Makes the same items meet in another order, if what the edit cut is still joined there.</summary>
    public bool TryRepeat(int index, OrderEdit edit, ReadOnlySpan<double> from, Span<double> onto)
    {
        ReadOnlySpan<double> old = from.Slice(_orders[index].Start, _orders[index].Length);
        Span<double> order = onto.Slice(_orders[index].Start, old.Length);
        int first = order.IndexOf(old[edit.Start]), last = order.IndexOf(old[edit.End - 1]);
        if (first < 0 || last < 0)
        {
            return false;
        }

        if (edit.Kind == OrderEdit.Form.Swap)
        {
            OrderEdit.Swap(first, last).Apply(order);
            return true;
        }

        int way = Math.Sign(last - first), before = first - way, after = last + way;
        if (At(order, before) != At(old, edit.Start - 1) || At(order, after) != At(old, edit.End))
        {
            return false;
        }

        int headEnd = order.IndexOf(old[edit.Middle - 1]), head = ((headEnd - first) * way) + 1;
        int length = Math.Abs(last - first) + 1;
        if (head < 1 || head > length || At(order, headEnd + way) != At(old, edit.Middle))
        {
            return false;
        }

        OrderEdit.Form mirrored = edit.Kind switch
        {
            OrderEdit.Form.HeadTurns => OrderEdit.Form.TailTurns,
            OrderEdit.Form.TailTurns => OrderEdit.Form.HeadTurns,
            _ => edit.Kind,
        };
        OrderEdit repeated = way > 0
            ? new OrderEdit(first, last + 1, head, edit.Kind)
            : new OrderEdit(last, first + 1, length - head, mirrored);
        repeated.Apply(order);
        return true;

        static double At(ReadOnlySpan<double> order, int place) => (uint)place < (uint)order.Length ? order[place] : -1;
    }

    public (int Order, OrderEdit Edit) Persist(StateChannel state, int index, OrderEdit edit)
    {
        index = state.Int(index, 0, _orders.Length - 1);
        int start = state.Int(edit.Start, 0, _orders[index].Length - 2);
        int end = state.Int(edit.End, start + 2, _orders[index].Length);
        int head = state.Int(edit.Head, 1, end - start), form = state.Int((int)edit.Kind, 0, (int)OrderEdit.Form.Swap);
        return (index, new OrderEdit(start, end, head, (OrderEdit.Form)form));
    }

    public void Persist(StateChannel state) => Array.ForEach(_models, model => model?.Persist(state));

    private OrderEdit Draw(int shape, int length)
    {
        int block = shape == 4 ? Math.Min(length - 1, 2 + _random.Next(1 + _random.Next(6))) : 1;
        int places = length - block + 1;
        int from = _random.Next(places), reach = shape == 3 ? Math.Min(places - 1, 2 + (length / 10)) : places - 1;
        int way = 1 + _random.Next(reach), ahead = from + way, round = ahead - (places & ((places - 1 - ahead) >> 31));
        int to = shape == 3 && from >= way && (ahead >= places || _random.Chance(0.5)) ? from - way : round;
        return shape == 0 || (block == 1 && Math.Abs(to - from) == 1) ? OrderEdit.Reverse(from, to)
            : shape == 1 ? OrderEdit.Swap(from, to)
            : OrderEdit.Shift(from, block, to, flips: block > 1 && _random.Chance(0.3));
    }
}
