using System.Runtime.CompilerServices;
using MOoFA.Archive;
using MOoFA.Checkpoints;
using MOoFA.Kernels;

namespace MOoFA.Engine;

/// <summary>The stop rules that look at the front: its largest gap, and whether it still advances.</summary>
internal sealed class Convergence(SolverOptions options, int objectives)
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

    [MethodImpl(Lanes.Hot)]
    public void Observe(Run run)
    {
        // Each check reads the whole front, so checks are spaced to cost little per evaluation.
        if (options.GapTolerance is not null
            && run.Evaluations - _gapCheckedAt >= Math.Min(run.Evaluations, run.Archive.Cap) / 50)
        {
            _gapCheckedAt = run.Evaluations;
            _gap = _gaps.Widest(run.Archive).Width is >= 0 and double width ? width : double.PositiveInfinity;
        }

        if (run.Evaluations - _advanceCheckedAt >= options.StallEvaluations / ChecksPerStall)
        {
            _advanceCheckedAt = run.Evaluations;
            _advancedAt = HasAdvanced(run) ? run.Evaluations : _advancedAt;
        }

        Judge();
    }

    public void Save(StateWriter writer)
    {
        writer.Write<long>([_gapCheckedAt, _advanceCheckedAt, _advancedAt]);
        writer.Write<double>([_gap, _reach, _violation]);
        writer.Write<double>(_corner);
        writer.Write<double>(_ranges);
    }

    public void Restore(StateReader reader)
    {
        (_gapCheckedAt, _advanceCheckedAt, _advancedAt) =
            (reader.ReadCounter(), reader.ReadCounter(), reader.ReadCounter());
        (_gap, _reach, _violation) = (reader.Read<double>(), reader.Read<double>(), reader.Read<double>());
        reader.Read<double>(_corner);
        reader.Read<double>(_ranges);
        Judge();
    }

    private void Judge() => Verdict =
        _gap < options.GapTolerance ? StopReason.GapTolerance
        : _advanceCheckedAt - _advancedAt >= options.StallEvaluations ? StopReason.Stalled
        : StopReason.None;

    private bool HasAdvanced(Run run)
    {
        run.Archive.Merge();
        ReadOnlySpan<double> keys = run.Archive.Keys;
        if (keys.IsEmpty)
        {
            bool closer = run.Feasibility.LeastViolation < _violation * (1 - NoticeableGain);
            _violation = closer ? run.Feasibility.LeastViolation : _violation;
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
    [MethodImpl(Lanes.Hot)]
    private double Reach(ReadOnlySpan<double> keys)
    {
        Span<double> factors = stackalloc double[objectives];
        double total = 0;
        for (int ray = 0; ray < Rays; ray++)
        {
            for (int k = 0; k < objectives; k++)
            {
                double slope = 0.02 + (RandomSource.Mix((ulong)((ray * objectives) + k + 1)) / (double)ulong.MaxValue);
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
