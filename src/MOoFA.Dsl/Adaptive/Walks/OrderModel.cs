using MOoFA.Kernels;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// Finds out what matters about an order. It keeps one model for each way to read an order as pairs, and predicts each
/// objective by the one that has explained it best.
/// </summary>
internal sealed class OrderModel
{
    private const int Views = 4;
    private const int LongestStep = 64;

    private readonly int _length;
    private readonly EffectModel[] _models;
    private readonly Terms _terms = new(LongestStep);
    private readonly View[] _best;

    public OrderModel(int length, int objectives)
    {
        _length = length;
        _models = [.. Enumerable.Range(0, Views).Select(_ => new EffectModel(Features(length), objectives))];
        _best = new View[objectives];
    }

    private enum View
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

    public static long SizeOf(int length, int objectives) => (long)Views * Features(length) * (objectives + 1);

    public void Reset()
    {
        Array.ForEach(_models, model => model.Reset());
        ChooseViews();
    }

    /// <summary>What an edit is expected to cost, and a random error as large as the models' own.</summary>
    public double GuessCost(ReadOnlySpan<double> order, OrderEdit edit, Aim aim, RandomSource random)
    {
        double cost = 0, error = 0, spread = 0;
        for (int k = 0; k < _best.Length; k++)
        {
            EffectModel model = _models[(int)_best[k]];
            if (k == 0 || _best[k] != _best[k - 1])
            {
                Describe(_best[k], order, edit);
                spread = _terms.IsTooLong ? 0 : model.Spread(_terms.All);
            }

            cost += aim.Weights[k] * (_terms.IsTooLong ? 2 * model.UsualEffect(k) : model.Predict(_terms.All, k));
            error += aim.Weights[k] * (_terms.IsTooLong ? 3 * model.UsualEffect(k) : spread * model.UsualError(k));
        }

        return cost + ((random.NextUnit() - 0.5) * 2 * error);
    }

    public void Learn(ReadOnlySpan<double> order, OrderEdit edit, ReadOnlySpan<double> changes)
    {
        for (int view = 0; view < Views; view++)
        {
            Describe((View)view, order, edit);
            if (!_terms.IsTooLong)
            {
                _models[view].Learn(_terms.All, changes);

                // What an end costs may depend on the other end, so it is never taken as known.
                foreach (Term term in edit.Start == 0 || edit.End == _length ? _terms.All : [])
                {
                    ref double doubt = ref _models[view].DoubtOf(term.Feature);
                    doubt = term.Feature / (_length + 1) == _length || term.Feature % (_length + 1) == _length
                        ? 0.5
                        : doubt;
                }
            }
        }
    }

    public void Age()
    {
        Array.ForEach(_models, model => model.Age());
        ChooseViews();
    }

    public void Persist(StateChannel state)
    {
        Array.ForEach(_models, model => model.Persist(state));
        ChooseViews();
    }

    // The item after the last and before the first is number _length.
    private static int Features(int length) => (length + 1) * (length + 1);

    private void ChooseViews()
    {
        for (int k = 0; k < _best.Length; k++)
        {
            _best[k] = View.Neighbours;
            for (int view = 1; view < Views; view++)
            {
                _best[k] = _models[view].Unexplained(k) < _models[(int)_best[k]].Unexplained(k) ? (View)view : _best[k];
            }
        }
    }

    private void Describe(View view, ReadOnlySpan<double> order, OrderEdit edit)
    {
        _terms.Clear();
        (int start, int middle, int end) = (edit.Start, edit.Middle, edit.End);
        (int turnStart, int turnEnd) = edit.Kind == OrderEdit.Form.HeadTurns ? (start, middle)
            : edit.Kind == OrderEdit.Form.TailTurns ? (middle, end)
            : (0, 0);
        bool swaps = edit.Kind == OrderEdit.Form.Swap;
        int turned = turnEnd - turnStart;
        switch (view)
        {
            case View.Neighbours or View.Successors when _terms.Reserve(8 + (view == View.Successors ? 2 * turned : 0)):
                bool directed = view == View.Successors;
                Rejoin(order, edit, start, start, directed);
                Rejoin(order, edit, end, end, directed);
                if (swaps)
                {
                    Rejoin(order, edit, start + 1, start + 1, directed);
                    Rejoin(order, edit, end - 1, end - 1, directed);
                }
                else if (middle < end)
                {
                    Rejoin(order, edit, middle, start + end - middle, directed);
                }

                for (int place = turnStart + 1; directed && place < turnEnd; place++)
                {
                    Add(Item(order, place - 1), Item(order, place), -1);
                    Add(Item(order, place), Item(order, place - 1), 1);
                }

                break;
            case View.Precedence when swaps && _terms.Reserve(2L * (end - start)):
                Pass(order, start, start + 1, end);
                for (int place = start + 1; place < end - 1; place++)
                {
                    Pass(order, place, end - 1, end);
                }

                break;
            case View.Precedence when !swaps
                && _terms.Reserve(((long)edit.Head * (end - middle)) + ((long)turned * turned / 2)):
                for (int place = start; place < end; place++)
                {
                    Pass(order, place, middle, place < middle ? end : 0);
                    Pass(order, place, place + 1, place >= turnStart ? turnEnd : 0);
                }

                break;
            case View.Places when _terms.Reserve(swaps ? 4 : 2L * (end - start)):
                for (int place = start; place < end; place += swaps ? end - 1 - start : 1)
                {
                    Add(Item(order, place), place, -1);
                    Add(Item(order, edit.SourceOf(place)), place, 1);
                }

                break;
        }
    }

    /// <summary>The join before one place is cut, and one is made before a place of the edited order.</summary>
    private void Rejoin(ReadOnlySpan<double> order, OrderEdit edit, int cut, int made, bool directed)
    {
        (int a, int b) = (Item(order, cut - 1), Item(order, cut));
        (int c, int d) = (Item(order, edit.SourceOf(made - 1)), Item(order, edit.SourceOf(made)));
        Add(directed ? a : Math.Min(a, b), directed ? b : Math.Max(a, b), -1);
        Add(directed ? c : Math.Min(c, d), directed ? d : Math.Max(c, d), 1);
    }

    /// <summary>The item at one place comes to be after those at some later places.</summary>
    private void Pass(ReadOnlySpan<double> order, int place, int first, int end)
    {
        for (int a = Item(order, place); first < end; first++)
        {
            int b = Item(order, first);
            Add(Math.Min(a, b), Math.Max(a, b), a < b ? 1 : -1);
        }
    }

    private void Add(int row, int column, double amount) => _terms.Add((row * (_length + 1)) + column, amount);

    private int Item(ReadOnlySpan<double> order, int place) =>
        (uint)place < (uint)order.Length ? OrderSector.ItemAt(order[place], _length) : _length;
}
