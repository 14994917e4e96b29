using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// Searches the <see cref="DialModel"/> at no cost in evaluations. A plan turns one dial and then, while a limit is
/// broken or something is to be gained, the best of a few others that touch the same limit.
/// </summary>
internal sealed class Planner(SearchSpace space, RandomSource random, DialModel model, Aim aim)
{
    private const double SumTolerance = 1e-9;
    private const int Deepest = 6;
    private const int Candidates = 8;
    private const int FirstCandidates = 4;

    private readonly Terms _terms = new(16 * Twins.Most);
    private readonly Limit[] _limits = new Limit[model.Limits];
    private readonly (int Coordinate, double From)[] _turns = new (int, double)[Deepest];
    private double _violation;
    private double _usualError;
    private double _usualCost;

    // What mending a limit by one usual effect has lately cost, in usual costs.
    private double _price;

    public void Reset() => _price = 1;

    /// <summary>Takes the constraints' values at the position that the next plans start from.</summary>
    public void Begin(ReadOnlySpan<double> constraints)
    {
        _violation = 0;
        for (int l = 0; l < _limits.Length; l++)
        {
            _limits[l].Value = l < model.Constraints ? constraints[l] : 0;
            _violation += _limits[l].Excess(_limits[l].Value);
        }
    }

    /// <summary>Reads the sizes that hold for one batch.</summary>
    public void Prepare()
    {
        (_usualError, _usualCost) = (0, 0);
        for (int k = 0; k < model.Objectives; k++)
        {
            _usualError += aim.Weights[k] * model.Effects.UsualError(k);
            _usualCost += aim.Weights[k] * model.Effects.UsualEffect(k);
        }

        for (int l = 0; l < _limits.Length; l++)
        {
            ConstraintInfo? info = l < model.Constraints ? space.Definition.Constraints[l] : null;
            _limits[l] = info is null
                ? new Limit(-SumTolerance, SumTolerance, 1)
                : new Limit(info.AtLeast, info.AtMost, 1 / (UsualEffectOn(l) + 1e-100));
        }
    }

    /// <summary>What the model expects a turn to cost, and a random error as large as the model's own.</summary>
    public double GuessCost(ReadOnlySpan<double> position, int d, double to)
    {
        Describe(position, d, to);
        (double cost, double spread) = model.Effects.Predict(_terms.All, aim.Weights);
        return cost + ((random.NextUnit() - 0.5) * 2 * _usualError * spread);
    }

    /// <summary>Makes one plan, and keeps as much of it as the model says is a gain. Returns whether any was.</summary>
    public bool TryImprove(Span<double> trial)
    {
        (double cost, double bestCost, double leastViolation) = (0, 0, _violation);
        int kept = 0, depth = 0;
        double price = _price * (_usualCost + 1e-100) * (0.5 + random.NextUnit());
        while (depth < Deepest && Choose(trial, depth, price) is { Coordinate: >= 0 } turn)
        {
            double before = _violation;
            _turns[depth++] = (turn.Coordinate, trial[turn.Coordinate]);
            Turn(trial, turn.Coordinate, turn.To);
            cost += turn.Cost;
            if (_violation < before && depth > 1 && _usualCost > 0)
            {
                double paid = turn.Cost / _usualCost / (before - _violation);
                _price += 0.01 * ((double.IsFinite(paid) ? Math.Clamp(paid, 0.01, 4 * _price) : _price) - _price);
                _price = Math.Min(_price, 1e6);
            }

            if (_violation < leastViolation - 1e-12 || (_violation == 0 && cost < bestCost - (1e-9 * _usualCost)))
            {
                (kept, bestCost, leastViolation) = (depth, cost, _violation);
            }
        }

        while (depth > kept)
        {
            (int d, double from) = _turns[--depth];
            Turn(trial, d, from);
        }

        return kept > 0;
    }

    public bool IsFeasible => _violation == 0;

    public void Persist(StateChannel state) => _price = state.Real(_price, 0, 1e6);

    private double UsualEffectOn(int constraint) => model.Effects.UsualEffect(model.Objectives + constraint);

    private Choice Choose(ReadOnlySpan<double> trial, int depth, double price)
    {
        int broken = _violation > 0 ? BrokenLimit() : -1;
        bool mends = broken >= 0;
        int limit = mends || depth == 0
            ? broken
            : model.LimitsOf.NextRound(_turns[random.Next(depth)].Coordinate, random.Next(_limits.Length));
        var best = new Choice(-1, 0, 0);
        if (limit < 0 && depth > 0)
        {
            return best;
        }

        double bestMerit = mends || depth == 0 ? double.PositiveInfinity : 0;
        int d = random.Next(space.Dimensions), first = -1;
        for (int found = 0, looked = 0, wanted = limit < 0 ? 1 + random.Next(FirstCandidates * 2) : Candidates;
            found < wanted && looked < 4 * wanted; looked++)
        {
            d = limit < 0
                ? model.Coordinates[random.Next(model.Coordinates.Length)]
                : model.DialsOf.NextRound(limit, d + 1);
            if (d < 0 || (limit >= 0 && d == first))
            {
                break;
            }

            first = first < 0 ? d : first;
            double to = mends ? Mend(d, trial[d], limit) : model.Dials[d].Turn(random, trial[d]);
            if (to == trial[d] || WasTurned(d, depth) || model.Twins.IsOff(d, trial))
            {
                continue;
            }

            double cost = GuessCost(trial, d, to);
            if (mends && _limits[limit].Gain(model.Effects.Predict(_terms.All, model.Objectives + limit)) <= 0)
            {
                continue;
            }

            found++;
            double merit = cost + (price * AddedViolation(d));
            (best, bestMerit) = merit < bestMerit ? (new Choice(d, to, cost), merit) : (best, bestMerit);
        }

        return best;
    }

    /// <summary>Where a dial must go to mend a limit, by the slope where it is.</summary>
    private double Mend(int d, double unit, int limit)
    {
        ref readonly Dial dial = ref model.Dials[d];
        if (dial.IsLabel)
        {
            return dial.Turn(random, unit);
        }

        double needed = _limits[limit].Needed;
        double slope = model.Effects.EffectsOf(dial.FeatureAt(unit, above: true))[model.Objectives + limit];
        if (needed * slope < 0)
        {
            slope = model.Effects.EffectsOf(dial.FeatureAt(unit, above: false))[model.Objectives + limit];
        }

        return slope == 0 ? unit : dial.Move(unit, needed / slope * dial.Piece);
    }

    private bool WasTurned(int d, int depth)
    {
        while (--depth >= 0 && _turns[depth].Coordinate != d)
        {
        }

        return depth >= 0;
    }

    private int BrokenLimit()
    {
        for (int looked = 0, l = random.Next(_limits.Length); looked < _limits.Length;
            looked++, l = l + 1 < _limits.Length ? l + 1 : 0)
        {
            if (_limits[l].Excess(_limits[l].Value) > 0)
            {
                return l;
            }
        }

        _violation = 0;
        return -1;
    }

    private void Describe(ReadOnlySpan<double> position, int d, double to)
    {
        _terms.Clear();
        model.AddTerms(position, d, to, _terms);
    }

    /// <summary>What the turn that was last described adds to the violation.</summary>
    private double AddedViolation(int d)
    {
        double added = 0;
        for (int l = model.LimitsOf.Next(d, 0); l >= 0; l = model.LimitsOf.Next(d, l + 1))
        {
            added -= _limits[l].Gain(model.Effects.Predict(_terms.All, model.Objectives + l));
        }

        return added;
    }

    private void Turn(Span<double> trial, int d, double to)
    {
        Describe(trial, d, to);
        trial[d] = to;
        for (int l = model.LimitsOf.Next(d, 0); l >= 0; l = model.LimitsOf.Next(d, l + 1))
        {
            double change = model.Effects.Predict(_terms.All, model.Objectives + l);
            _violation -= _limits[l].Gain(change);
            _limits[l].Value += change;
        }

        _violation = _violation > 1e-11 ? _violation : 0;
    }

    private readonly record struct Choice(int Coordinate, double To, double Cost);

    private record struct Limit(double Least, double Most, double Weight)
    {
        public double Value { get; set; }

        /// <summary>The change that mends it: to the middle of a narrow band, or just inside a wide one.</summary>
        public readonly double Needed
        {
            get
            {
                double change = Math.Clamp(Value, Least, Most) - Value;
                return change + Math.CopySign(Math.Min((Most - Least) / 2, 1e-3 / Weight), change);
            }
        }

        public readonly double Excess(double value) =>
            value < Least ? (Least - value) * Weight : value > Most ? (value - Most) * Weight : 0;

        public readonly double Gain(double change) => Excess(Value) - Excess(Value + change);
    }
}
