using MOoFA.State;

namespace MOoFA.Evidence;

/// <summary>Which constraints have been met, alone and together, and how nearly the others were.</summary>
internal sealed class MetConstraints(ProblemDefinition definition)
{
    // Up to these numbers of constraints, every set and every pair is remembered.
    private const int MostForSets = 12;
    private const int MostForPairs = 256;

    private readonly int _count = definition.ConstraintCount;
    private readonly int _words = (definition.ConstraintCount + 63) / 64;
    private ProblemDefinition _definition = definition;
    private long[] _times = new long[definition.ConstraintCount];
    private double[] _nearest = new double[definition.ConstraintCount];

    // A bit for each set that some point met exactly; or, for each constraint, a bit for each that was met with it.
    private ulong[] _together = new ulong[definition.ConstraintCount switch
    {
        <= MostForSets and int count => ((1 << count) + 63) / 64,
        <= MostForPairs and int count => count * ((count + 63) / 64),
        _ => 0,
    }];

    /// <summary>The size of the largest set that <see cref="WereMetTogether"/> can speak of.</summary>
    public int LargestKnownSet => _count <= MostForSets ? _count : _count <= MostForPairs ? 2 : 1;

    public long TimesMet(int constraint) => _times[constraint];

    /// <summary>The value nearest to the limits; NaN if it was never finite.</summary>
    public double Nearest(int constraint) => _nearest[constraint];

    public void Reset(ProblemDefinition problem)
    {
        _definition = problem;
        Array.Clear(_times);
        Array.Clear(_together);
        Array.Fill(_nearest, double.NaN);
    }

    public void Add(ReadOnlySpan<double> outputs)
    {
        Span<ulong> met = stackalloc ulong[Math.Max(1, _words)];
        ReadOnlySpan<double> values = outputs[_definition.ObjectiveCount..];
        for (int c = 0; c < _count; c++)
        {
            ConstraintInfo constraint = _definition.Constraints[c];
            double excess = constraint.ExcessOf(values[c]);
            if (excess <= 0)
            {
                met[c / 64] |= 1UL << c;
                _times[c]++;
            }
            else if (excess > 0 && !(excess >= constraint.ExcessOf(_nearest[c])))
            {
                _nearest[c] = values[c];
            }
        }

        if (_count <= MostForSets)
        {
            _together[met[0] / 64] |= 1UL << (int)met[0];
            return;
        }

        for (int c = 0; c < _together.Length / _words; c++)
        {
            for (int word = 0; word < _words && Has(met, c); word++)
            {
                _together[(c * _words) + word] |= met[word];
            }
        }
    }

    /// <summary>Whether one point met all of two or more constraints.</summary>
    public bool WereMetTogether(IReadOnlyList<int> constraints)
    {
        if (_count > MostForSets)
        {
            return Has(_together.AsSpan(constraints[0] * _words), constraints[1]);
        }

        int wanted = constraints.Sum(c => 1 << c);
        return Enumerable.Range(0, 1 << _count).Any(set => (set & wanted) == wanted && Has(_together, set));
    }

    public MetConstraints Copy()
    {
        var copy = (MetConstraints)MemberwiseClone();
        (copy._times, copy._nearest, copy._together) = ([.. _times], [.. _nearest], [.. _together]);
        return copy;
    }

    public void Persist(StateChannel state)
    {
        state.Within<long>(_times, 0, StateChannel.LargestCounter);
        state.Raw<double>(_nearest);
        state.Raw<ulong>(_together);
    }

    private static bool Has(ReadOnlySpan<ulong> bits, int bit) => (bits[bit / 64] & (1UL << bit)) != 0;
}
