using System.Diagnostics.CodeAnalysis;

namespace MOoFA.Evaluation;

/// <summary>
/// A token that is cancelled with another, or once a time has passed. Using it again allocates nothing.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "After End, the source holds neither a timer nor a registration.")]
internal sealed class Deadline
{
    // A timer has a coarser clock than a stopwatch, by which the time must be over when the token says so.
    private const double SlackMilliseconds = 20;

    private CancellationTokenSource? _source;
    private CancellationTokenRegistration? _link;

    public bool IsCancelled => _source is { IsCancellationRequested: true };

    /// <summary>Starts the time, unless it is running. More than 24 days never pass.</summary>
    public CancellationToken Begin(TimeSpan time, CancellationToken other)
    {
        _source ??= new CancellationTokenSource();
        if (_link is null)
        {
            _link = other.UnsafeRegister(static source => ((CancellationTokenSource)source!).Cancel(), _source);
            double milliseconds = Math.Max(0, time.TotalMilliseconds) + SlackMilliseconds;
            _source.CancelAfter(milliseconds < int.MaxValue ? (int)milliseconds : Timeout.Infinite);
        }

        return _source.Token;
    }

    /// <summary>Callbacks run on the pool, so that they can neither block the solver nor enter it.</summary>
    public void Cancel() => _ = _link is null ? null : _source!.CancelAsync();

    public void End()
    {
        _link?.Dispose();
        _source = _link is null || _source!.TryReset() ? _source : null;
        _link = null;
    }
}
