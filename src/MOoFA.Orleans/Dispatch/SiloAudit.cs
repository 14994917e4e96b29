using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

internal enum Verdict
{
    Unchecked,
    Agrees,
    Differs,

    /// <summary>It differs, and answers of this silo that were never checked have been counted already.</summary>
    DiffersTooLate,
}

/// <summary>Holds back one silo's first answers to one problem until the <see cref="Probe"/> has seen them.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The semaphore's wait handle is never asked for.")]
internal sealed class SiloAudit(Probe probe)
{
    private const int MostChecks = 8;

    private static readonly TimeSpan Allowance = TimeSpan.FromMilliseconds(200);

    private readonly SemaphoreSlim _turn = new(1);
    private int _checks;
    private TimeSpan _spent;
    private bool _hasPassedUnchecked;

    /// <summary>How the silo was found to differ.</summary>
    public string? Refusal { get; private set; }

    public async Task<Verdict> JudgeAsync(
        Point point, Outcome answer, Func<Task<Outcome>> askAgain, CancellationToken cancellationToken)
    {
        await _turn.WaitAsync(cancellationToken);
        try
        {
            Verdict verdict = Refusal is not null ? Verdict.Differs
                : _checks < MostChecks && _spent < Allowance && probe.MayCheck(answer)
                    ? await CheckAsync(point, answer, askAgain, cancellationToken)
                : Verdict.Unchecked;
            _hasPassedUnchecked |= verdict == Verdict.Unchecked && answer.Kind == OutcomeKind.Values;
            return verdict;
        }
        finally
        {
            _turn.Release();
        }
    }

    private async Task<Verdict> CheckAsync(
        Point point, Outcome answer, Func<Task<Outcome>> askAgain, CancellationToken cancellationToken)
    {
        long start = Stopwatch.GetTimestamp();
        (bool isJudged, string? difference) =
            await probe.CheckAsync(point.Variables, answer, askAgain, cancellationToken);
        (_checks, _spent) = (_checks + 1, _spent + Stopwatch.GetElapsedTime(start));
        if (difference is null)
        {
            return isJudged ? Verdict.Agrees : Verdict.Unchecked;
        }

        Refusal = $"{difference}, at {point} (its code, files or static data differ, or the context did not survive "
            + "being copied; CompareValues turns this check off)";
        return _hasPassedUnchecked ? Verdict.DiffersTooLate : Verdict.Differs;
    }
}
