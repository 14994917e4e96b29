using MOoFA.Archive;
using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Evidence;

/// <summary>Two samples of the front as it was, of which one dates from about four fifths of the way.</summary>
internal sealed class EarlierFronts(ProblemDefinition definition)
{
    private const int MostPoints = 64;
    private const double Share = 0.8;
    private const double LatestShare = 0.9;

    private readonly int _objectives = definition.ObjectiveCount;
    private long[] _evaluations = new long[2];
    private int[] _sizes = new int[2];
    private double[] _keys = new double[2 * MostPoints * definition.ObjectiveCount];

    public void Reset() => (_evaluations[0], _evaluations[1], _sizes[0], _sizes[1]) = (0, 0, 0, 0);

    /// <summary>Called whenever the archive is up to date. A run whose end is known needs only one sample.</summary>
    public void Observe(ParetoArchive archive, Budget budget, SolverOptions options)
    {
        bool mayEndEarly =
            options is not { TimeLimit: null, MaxIterations: null, StallEvaluations: null, GapTolerance: null };
        long now = budget.Evaluations, next = now + (now / Math.Max(1, budget.Iterations));
        if (now * Share < _evaluations[1] || (!mayEndEarly && next <= Share * budget.MaxEvaluations))
        {
            return;
        }

        (_evaluations[0], _sizes[0]) = (_evaluations[1], _sizes[1]);
        Sample(1).CopyTo(Sample(0));
        archive.Merge();
        (_evaluations[1], _sizes[1]) = (now, Math.Min(archive.Count, MostPoints));
        for (int i = 0; i < _sizes[1]; i++)
        {
            int point = (int)((long)i * (archive.Count - 1) / Math.Max(1, _sizes[1] - 1));
            archive.Keys.Slice(point * _objectives, _objectives).CopyTo(Sample(1)[(i * _objectives)..]);
        }
    }

    /// <summary>The latest sample from the second half that is well before the end. It may hold no keys.</summary>
    public (long Evaluations, double[] Keys)? Before(long end)
    {
        int which = _evaluations[1] <= LatestShare * end ? 1 : 0;
        return _evaluations[which] > 0 && _evaluations[which] >= end / 2 && _evaluations[which] <= LatestShare * end
            ? (_evaluations[which], Sample(which).ToArray())
            : null;
    }

    public EarlierFronts Copy()
    {
        var copy = (EarlierFronts)MemberwiseClone();
        (copy._evaluations, copy._sizes, copy._keys) = ([.. _evaluations], [.. _sizes], [.. _keys]);
        return copy;
    }

    public void Persist(StateChannel state)
    {
        for (int which = 0; which < 2; which++)
        {
            _evaluations[which] = state.Counter(_evaluations[which]);
            _sizes[which] = state.Int(_sizes[which], 0, MostPoints);
            state.Finite(Sample(which));
        }
    }

    private Span<double> Sample(int which) =>
        _keys.AsSpan(which * MostPoints * _objectives, _sizes[which] * _objectives);
}
