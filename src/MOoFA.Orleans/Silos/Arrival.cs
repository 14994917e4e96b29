using MOoFA.Orleans.Contexts;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Silos;

/// <summary>Gathers a caller's context piece by piece, and then sets the problem up.</summary>
internal sealed class Arrival
{
    private readonly TaskCompletionSource<Task<(LoadedProblem?, string?)>> _started = new();
    private readonly ProblemParcel _parcel;
    private readonly ProblemLoader _loader;
    private readonly Lock _gate = new();
    private byte[]? _context;
    private int _received;

    public Arrival(ProblemParcel parcel, ProblemLoader loader)
    {
        (_parcel, _loader, Loading) = (parcel, loader, _started.Task.Unwrap());
        if (parcel.ContextLength is int length)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(length, 2 * GraphWriter.MaxBytes);
            _context = new byte[length];
        }
        else
        {
            StartLoading(null);
        }
    }

    public Task<(LoadedProblem? Problem, string? Refusal)> Loading { get; }

    /// <summary>How many bytes of the context have come, or null if no more are awaited.</summary>
    public int? ContextReceived
    {
        get
        {
            lock (_gate)
            {
                return _context is null ? null : _received;
            }
        }
    }

    /// <summary>Takes a piece, unless it is a repeat or out of turn.</summary>
    public void Append(int offset, byte[] piece)
    {
        lock (_gate)
        {
            if (_context is null || offset != _received)
            {
                return;
            }

            piece.CopyTo(_context, offset);
            _received += piece.Length;
            if (_received == _context.Length)
            {
                StartLoading(_context);
                _context = null;
            }
        }
    }

    // Reading a large context and describing the problem may be slow, like any of the user's code.
    private void StartLoading(byte[]? context) => _started.SetResult(Task.Factory.StartNew(
        () => _loader.Load(_parcel, context),
        CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
}
