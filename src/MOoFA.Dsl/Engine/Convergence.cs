using MOoFA.Archive;
using MOoFA.State;

namespace MOoFA.Engine;

/// <summary>The stop rules that look at the front: its largest gap, and whether it still advances.</summary>
internal sealed class Convergence(SolverOptions options, ParetoArchive archive, int objectives)
{
    private const int Rays = 64;
    private const int ChecksPerStall = 4;
    private const double NoticeableGain = 1e-4;
    private const double CornerMargin = 0.1;

    private readonly FrontGaps _gaps = new(objectives);
    private readonly double[] _corner = new double[objectives];
    private readonly double[] _ranges = new double[objectives];
    private long _gapCheckedAt;
    private double _gap;
    private long _advanceCheckedAt;
    private long _advancedAt;
    private double _reach;
    private double _violation;

    public StopReason Verdict { get; private set; }

    public void Reset()
    {
        (_gapCheckedAt, _advanceCheckedAt, _advancedAt, _reach) = (0, 0, 0, 0);
        _gap = _violation = double.PositiveInfinity;
        Verdict = StopReason.None;
    }

    public void Observe(long evaluations, double leastViolation)
    {
        // Each check reads the whole front, so checks are spaced to cost little per evaluation.
        if (options.GapTolerance is not null
            && evaluations - _gapCheckedAt >= Math.Min(evaluations, archive.Cap) / 50)
        {
            _gapCheckedAt = evaluations;
            _gap = _gaps.Widest(archive).Width is >= 0 and double width ? width : double.PositiveInfinity;
        }

        if (evaluations - _advanceCheckedAt >= options.StallEvaluations / ChecksPerStall)
        {
            _advanceCheckedAt = evaluations;
            _advancedAt = HasAdvanced(leastViolation) ? evaluations : _advancedAt;
        }

        Judge();
    }

    public void Persist(StateChannel state)
    {
        (_gapCheckedAt, _advanceCheckedAt, _advancedAt) =
            (state.Counter(_gapCheckedAt), state.Counter(_advanceCheckedAt), state.Counter(_advancedAt));
        (_gap, _reach, _violation) = (state.Raw(_gap), state.Raw(_reach), state.Raw(_violation));
        state.Raw<double>(_corner);
        state.Raw<double>(_ranges);
        Judge();
    }

    private void Judge() => Verdict =
        _gap < options.GapTolerance ? StopReason.GapTolerance
        : _advanceCheckedAt - _advancedAt >= options.StallEvaluations ? StopReason.Stalled
        : StopReason.None;

    private bool HasAdvanced(double leastViolation)
    {
        archive.Merge();
        ReadOnlySpan<double> keys = archive.Keys;
        if (keys.IsEmpty)
        {
            bool closer = leastViolation < _violation * (1 - NoticeableGain);
            _violation = closer ? leastViolation : _violation;
            return closer;
        }

        if (_reach > 0 && !(Reach(keys) > _reach * (1 + NoticeableGain)))
        {
            return false;
        }

        for (int k = 0; k < objectives; k++)
        {
            double best = keys[(Compromise.Extreme(keys, objectives, k, 1) * objectives) + k];
            double worst = keys[(Compromise.Extreme(keys, objectives, k, -1) * objectives) + k];
            _ranges[k] = Math.Clamp(worst > best ? worst - best : best != 0 ? Math.Abs(best) : 1, 1e-300, double.MaxValue);
            _corner[k] = Math.Min(worst + (CornerMargin * _ranges[k]), double.MaxValue);
        }

        _reach = Reach(keys);
        return true;
    }

    /// <summary>
    /// How far fixed rays from the corner behind the front run before they leave the region that it dominates.
    /// </summary>
    private double Reach(ReadOnlySpan<double> keys)
    {
        Span<double> factors = stackalloc double[objectives];
        double total = 0;
        for (int ray = 0; ray < Rays; ray++)
        {
            for (int k = 0; k < objectives; k++)
            {
                double slope = 0.02 + SplitMix64.ToUnit(SplitMix64.Mix((ulong)((ray * objectives) + k + 1)));
                factors[k] = 1 / slope / _ranges[k];
            }

            double longest = 0;
            for (int at = 0; at < keys.Length; at += objectives)
            {
                double length = double.MaxValue;
                for (int k = 0; k < objectives; k++)
                {
                    length = double.MinNative(length, (_corner[k] - keys[at + k]) * factors[k]);
                }

                longest = double.MaxNative(longest, length);
            }

            total += longest;
        }

        return total;
    }
}
