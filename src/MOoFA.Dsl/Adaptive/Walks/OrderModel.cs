using MOoFA.Kernels;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// Finds out what matters about an order. It keeps one model for each <see cref="OrderView"/>, and predicts each
/// objective by the one that has explained it best.
/// </summary>
internal sealed class OrderModel
{
    // A view that misses this many times what the best does learns only from one batch in some.
    private const double FarBehind = 2;
    private const int DozingPeriod = 8;

    private readonly int _length;
    private readonly OrderViews _views;
    private readonly Reading[] _readings;
    private int _batches;

    public OrderModel(int length, int objectives)
    {
        (_length, _views) = (length, new OrderViews(length));
        _readings =
        [
            .. Enumerable.Range(0, OrderViews.Count).Select(view =>
                new Reading((OrderView)view, new EffectModel(OrderViews.Features(length), objectives), objectives)),
        ];
    }

    public static long SizeOf(int length, int objectives) =>
        (long)OrderViews.Count * OrderViews.Features(length) * (objectives + 1);

    public void Reset()
    {
        Array.ForEach(_readings, reading => reading.Model.Reset());
        _batches = 0;
    }

    /// <summary>Takes the order that a batch's edits start from, and chooses a view for each objective.</summary>
    public void Prepare(ReadOnlySpan<double> order, Aim aim)
    {
        _views.StandAt(order);
        foreach (Reading reading in _readings)
        {
            Array.Clear(reading.Weights);
            (reading.Predicts, reading.Learns, reading.UsualCost, reading.UsualError) = (false, _batches == 0, 0, 0);
        }

        for (int k = 0; k < aim.Weights.Length; k++)
        {
            Reading best = _readings[0];
            foreach (Reading reading in _readings)
            {
                best = reading.Model.Unexplained(k) < best.Model.Unexplained(k) ? reading : best;
            }

            foreach (Reading reading in _readings)
            {
                reading.Learns |= reading.Model.Unexplained(k) <= FarBehind * best.Model.Unexplained(k);
            }

            (best.Predicts, best.Weights[k]) = (true, aim.Weights[k]);
            best.UsualCost += aim.Weights[k] * best.Model.UsualEffect(k);
            best.UsualError += aim.Weights[k] * best.Model.UsualError(k);
        }
    }

    /// <summary>What an edit is expected to cost, and a random error as large as the models' own.</summary>
    public double GuessCost(OrderEdit edit, RandomSource random)
    {
        double cost = 0, error = 0;
        foreach (Reading reading in _readings)
        {
            if (reading.Predicts)
            {
                ReadOnlySpan<Term> step = _views.Describe(reading.View, edit);
                (double predicted, double spread) = reading.Model.Predict(step, reading.Weights);
                cost += step.IsEmpty ? 2 * reading.UsualCost : predicted;
                error += step.IsEmpty ? 3 * reading.UsualCost : spread * reading.UsualError;
            }
        }

        return cost + ((random.NextUnit() - 0.5) * 2 * error);
    }

    public void Learn(OrderEdit edit, ReadOnlySpan<double> changes)
    {
        foreach (Reading reading in _readings)
        {
            ReadOnlySpan<Term> step = reading.Learns ? _views.Describe(reading.View, edit) : [];
            reading.Model.Learn(step, changes);

            // What an end costs may depend on the other end, so it is never taken as known.
            foreach (Term term in edit.Start == 0 || edit.End == _length ? step : [])
            {
                ref double doubt = ref reading.Model.DoubtOf(term.Feature);
                doubt = _views.IsAnEnd(term.Feature) ? 0.5 : doubt;
            }
        }
    }

    public void Age()
    {
        _batches = (_batches + 1) % DozingPeriod;
        foreach (Reading reading in _readings)
        {
            if (reading.Learns)
            {
                reading.Model.Age();
            }
        }
    }

    public void Persist(StateChannel state)
    {
        foreach (Reading reading in _readings)
        {
            reading.Model.Persist(state);
        }

        _batches = state.Int(_batches, 0, DozingPeriod - 1);
    }

    /// <summary>A view's model, and its part in one batch.</summary>
    private sealed class Reading(OrderView view, EffectModel model, int objectives)
    {
        public OrderView View { get; } = view;

        public EffectModel Model { get; } = model;

        /// <summary>The aim's weights of the objectives that it predicts, and 0 for the others.</summary>
        public double[] Weights { get; } = new double[objectives];

        public bool Predicts { get; set; }

        public bool Learns { get; set; }

        public double UsualCost { get; set; }

        public double UsualError { get; set; }
    }
}
