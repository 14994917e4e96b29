using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Engine;

/// <summary>A feasible point of a noisy problem, with the means of its outputs.</summary>
internal sealed class Contender(ProblemDefinition definition)
{
    public double[] Row { get; } = new double[definition.RowWidth];

    public double[] Key { get; } = new double[definition.ObjectiveCount];

    public int Measurements { get; set; }

    /// <summary>The measurements that were asked for, which includes those that are out or failed.</summary>
    public int Tries { get; set; }

    /// <summary>The error of its means, as a share of that of one measurement.</summary>
    public double Doubt => 1 / Math.Sqrt(Measurements);
}

/// <summary>
/// The points that may belong on a noisy problem's front. They are few, so that each can be measured often.
/// </summary>
internal sealed class Contenders(SearchSpace space, int capacity)
{
    public const int LargestCapacity = 200;

    // In standard errors: how far behind another a point must be to leave.
    private const double Margin = 1.5;

    // A mean is exact enough when its error is this share of the front's range.
    private const double SmallError = 0.002;

    // Noise often shrinks with the objective, so its estimate forgets old measurements.
    private const int VarianceMemory = 200;
    private const int FewestVarianceSamples = 6;

    private readonly int _objectives = space.Definition.ObjectiveCount;
    private readonly double[] _deviations = new double[space.Definition.ObjectiveCount];
    private readonly double[] _ranges = new double[space.Definition.ObjectiveCount];

    // The best in each objective keeps its place: where values span magnitudes, its lead is a tiny share of the range.
    private readonly Contender?[] _extremes = new Contender?[space.Definition.ObjectiveCount];
    private readonly Stack<Contender> _spare = new();
    private int _varianceSamples;

    // What the last point to be pushed out of a full list added to the others.
    private double _entryGain;

    public List<Contender> Members { get; } = [];

    /// <summary>Until it does, no point is clearly behind another.</summary>
    public bool KnowsNoise => _varianceSamples >= FewestVarianceSamples;

    public void Clear()
    {
        Members.ForEach(_spare.Push);
        Members.Clear();
        Array.Clear(_deviations);
        Array.Clear(_extremes);
        (_varianceSamples, _entryGain) = (0, 0);
    }

    /// <summary>Whether a point would get a place if these were its true objectives.</summary>
    public bool IsPromising(ReadOnlySpan<double> key)
    {
        bool isExtreme = false;
        for (int k = 0; k < key.Length; k++)
        {
            isExtreme |= key[k] < _extremes[k]?.Key[k];
        }

        return isExtreme || Gain(key, 0, null) > (Members.Count < capacity ? 0 : _entryGain);
    }

    public bool IsExactEnough(int measurements)
    {
        bool isExact = KnowsNoise;
        for (int k = 0; k < _objectives; k++)
        {
            isExact &= _deviations[k] <= SmallError * _ranges[k] * Math.Sqrt(measurements);
        }

        return isExact;
    }

    public void Offer(ReadOnlySpan<double> row, int measurements)
    {
        Contender newcomer = Add();
        row.CopyTo(newcomer.Row);
        newcomer.Measurements = newcomer.Tries = measurements;
        Judge(newcomer);
        while (Members.Count > capacity)
        {
            RemoveWeakest();
        }
    }

    /// <summary>Adds a measurement to a point, unless that has left meanwhile.</summary>
    public void Confirm(ReadOnlySpan<double> variables, ReadOnlySpan<double> outputs, Feasibility feasibility)
    {
        if (Find(variables) is not Contender member)
        {
            return;
        }

        Span<double> means = member.Row.AsSpan(variables.Length);
        int before = member.Measurements;
        member.Measurements = Means.Include(means, before, outputs);
        if (member.Measurements == before || feasibility.ViolationOf(means) > 0)
        {
            feasibility.Consider(feasibility.ViolationOf(means), member.Row);
            Remove(member);
            return;
        }

        _varianceSamples = Math.Min(_varianceSamples + 1, VarianceMemory);
        for (int k = 0; k < _objectives; k++)
        {
            double miss = outputs[k] - means[k], variance = _deviations[k] * _deviations[k];
            variance += ((miss * miss * member.Measurements / before) - variance) / _varianceSamples;
            _deviations[k] = Math.Sqrt(Math.Clamp(variance, 0, 1e300));
        }

        Judge(member);
    }

    public void Persist(StateChannel state)
    {
        state.Within<double>(_deviations, 0, double.MaxValue);
        _varianceSamples = state.Int(_varianceSamples, 0, VarianceMemory);
        _entryGain = state.Real(_entryGain, 0, double.PositiveInfinity);
        for (int i = 0, count = state.Int(Members.Count, 0, LargestCapacity); i < count; i++)
        {
            Contender member = state.IsReading ? Add() : Members[i];
            member.Measurements = state.Int(member.Measurements, 1, int.MaxValue / 2);
            member.Tries = state.Int(member.Tries, 1, int.MaxValue / 2);
            state.Row(member.Row, space);
            space.Definition.KeyOf(member.Row, member.Key);
        }

        MeasureRanges();
    }

    private Contender Add()
    {
        Members.Add(_spare.TryPop(out Contender? spare) ? spare : new Contender(space.Definition));
        return Members[^1];
    }

    private void Remove(Contender member)
    {
        Members.Remove(member);
        _spare.Push(member);
        MeasureRanges();
    }

    private Contender? Find(ReadOnlySpan<double> variables)
    {
        foreach (Contender member in Members)
        {
            if (member.Row.AsSpan().StartsWith(variables))
            {
                return member;
            }
        }

        return null;
    }

    /// <summary>
    /// After a point's means have changed: removes it if it is clearly beaten, or those that it beats.
    /// </summary>
    private void Judge(Contender member)
    {
        space.Definition.KeyOf(member.Row, member.Key);
        for (int i = Members.Count - 1; i >= 0; i--)
        {
            if (Members[i] != member && ClearlyBeats(Members[i], member))
            {
                Remove(member);
                return;
            }

            if (Members[i] != member && ClearlyBeats(member, Members[i]))
            {
                Remove(Members[i]);
            }
        }

        MeasureRanges();
    }

    private bool ClearlyBeats(Contender a, Contender b)
    {
        bool beats = KnowsNoise;
        for (int k = 0; beats && k < _objectives; k++)
        {
            beats = a.Key[k] + (Margin * _deviations[k] * (a.Doubt + b.Doubt)) <= b.Key[k];
        }

        return beats;
    }

    private void RemoveWeakest()
    {
        (Contender weakest, double least) = (Members[^1], double.PositiveInfinity);
        foreach (Contender member in Members)
        {
            // Of two that are about as good, the one that has been measured more often stays.
            double gain = Gain(member.Key, member.Doubt, member);
            (weakest, least) = gain < least && Array.IndexOf(_extremes, member) < 0 ? (member, gain) : (weakest, least);
        }

        _entryGain = Math.Max(0, least);
        Remove(weakest);
    }

    /// <summary>How far the others fall short of a point at least, in ranges; negative if one dominates it.</summary>
    private double Gain(ReadOnlySpan<double> key, double doubt, Contender? self)
    {
        double gain = double.PositiveInfinity;
        foreach (Contender other in Members)
        {
            double lead = other == self ? double.PositiveInfinity : double.NegativeInfinity;
            for (int k = 0; k < key.Length && lead < gain; k++)
            {
                double ahead = (other.Key[k] - key[k] - (doubt * _deviations[k])) / _ranges[k];
                lead = ahead > lead ? ahead : lead;
            }

            gain = Math.Min(gain, lead);
        }

        return gain;
    }

    private void MeasureRanges()
    {
        for (int k = 0; k < _objectives; k++)
        {
            (double least, double most) = (double.MaxValue, double.MinValue);
            _extremes[k] = null;
            foreach (Contender member in Members)
            {
                _extremes[k] = member.Key[k] < least ? member : _extremes[k];
                (least, most) = (Math.Min(least, member.Key[k]), Math.Max(most, member.Key[k]));
            }

            _ranges[k] = Math.Clamp(most - least, 1e-150, double.MaxValue);
        }
    }
}
