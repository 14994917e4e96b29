using MOoFA.State;

namespace MOoFA.Evidence;

/// <summary>
/// For each constraint, the objectives of the latest points that broke it and no other. They show what the front would
/// gain without it. The search learns to miss a condition by a hair, which shows no gain, so there half of the points
/// give way only to better ones.
/// </summary>
internal sealed class Breaches
{
    private const int MostEach = 32;
    private const int MostValues = 1 << 14;

    private readonly int _objectives;
    private readonly int _each;
    private readonly ConstraintInfo[] _limits;
    private readonly double[] _signs;
    private long[] _counts;
    private double[] _points;

    public Breaches(ProblemDefinition definition)
    {
        _objectives = definition.ObjectiveCount;
        (_limits, _signs) = (new ConstraintInfo[definition.ConstraintCount], new double[_objectives]);
        _each = Math.Min(MostEach, MostValues / Math.Max(1, _limits.Length * _objectives));
        _counts = new long[_limits.Length];
        _points = new double[_limits.Length * _each * _objectives];
    }

    /// <summary>The points' objectives, row by row, in their own signs.</summary>
    public Span<double> Of(int constraint) =>
        _points.AsSpan(constraint * _each * _objectives, (int)Math.Min(_counts[constraint], _each) * _objectives);

    public void Reset(ProblemDefinition definition)
    {
        for (int c = 0; c < _limits.Length; c++)
        {
            (_limits[c], _counts[c]) = (definition.Constraints[c], 0);
        }

        definition.Signs.CopyTo(_signs, 0);
    }

    public void Add(ReadOnlySpan<double> outputs)
    {
        int broken = 0, last = 0;
        for (int c = 0; c < _limits.Length && broken < 2; c++)
        {
            (broken, last) = _limits[c].Allows(outputs[_objectives + c]) ? (broken, last) : (broken + 1, c);
        }

        double zeroIfFinite = 0;
        foreach (double objective in outputs[.._objectives])
        {
            zeroIfFinite += objective * 0;
        }

        if (broken == 1 && zeroIfFinite == 0 && _each > 0)
        {
            int slot = (int)(_counts[last]++ % _each);
            Span<double> kept = Of(last).Slice(slot * _objectives, _objectives);
            if (!_limits[last].IsCondition || slot % 2 == 0 || _counts[last] <= _each || Covers(outputs, kept))
            {
                outputs[.._objectives].CopyTo(kept);
            }
        }
    }

    public Breaches Copy()
    {
        var copy = (Breaches)MemberwiseClone();
        (copy._counts, copy._points) = ([.. _counts], [.. _points]);
        return copy;
    }

    public void Persist(StateChannel state)
    {
        for (int c = 0; c < _counts.Length; c++)
        {
            _counts[c] = state.Counter(_counts[c]);
            state.Finite(Of(c));
        }
    }

    private bool Covers(ReadOnlySpan<double> outputs, ReadOnlySpan<double> kept)
    {
        bool covers = true;
        for (int k = 0; k < kept.Length; k++)
        {
            covers &= outputs[k] * _signs[k] <= kept[k] * _signs[k];
        }

        return covers;
    }
}
