using System.Diagnostics;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

/// <summary>Sends a silo whatever it lacks of a problem, until it is ready or refuses.</summary>
internal sealed class Handshake(SiloLine line, SessionId session, Dispatcher dispatcher)
{
    private const int SmallestPiece = 16 << 10;
    private const int LargestPiece = 2 << 20;

    // A context goes in pieces of about this duration, so that heartbeats get through a slow connection too.
    private static readonly TimeSpan PieceTime = TimeSpan.FromMilliseconds(200);

    private readonly PackedProblem _problem = dispatcher.Job.Problem;
    private int _pieceLength = SmallestPiece;

    /// <summary>Whether the latest attempt to send something failed.</summary>
    public bool IsStuck { get; private set; }

    public async Task<Greeting> RunAsync(CancellationToken cancellationToken)
    {
        Greeting? greeting = null;
        while (greeting?.Readiness is not (Readiness.Ready or Readiness.Refused))
        {
            greeting = greeting?.Readiness is null or Readiness.Loading
                ? await line.CallAsync(grain => grain.Greet(session, _problem.Parcel.TypeName), cancellationToken)
                : await SendAsync(greeting, cancellationToken);
        }

        return greeting;
    }

    private async Task<Greeting?> SendAsync(Greeting lack, CancellationToken cancellationToken)
    {
        Greeting? greeting = lack.Readiness == Readiness.NeedsProblem
            ? await SendParcelAsync(cancellationToken)
            : await SendPieceAsync(lack.ContextReceived, cancellationToken);
        IsStuck = greeting is null;
        if (IsStuck)
        {
            await Task.Delay(ClusterView.Heartbeat, cancellationToken);
        }
        else
        {
            dispatcher.NoteSignOfLife();
        }

        return greeting;
    }

    private Task<Greeting?> SendParcelAsync(CancellationToken cancellationToken)
    {
        dispatcher.Job.Ledger.SentProblem(session.Silo);
        return line.TryCallAsync(grain => grain.Load(session, _problem.Parcel), cancellationToken);
    }

    private async Task<Greeting?> SendPieceAsync(int offset, CancellationToken cancellationToken)
    {
        long start = Stopwatch.GetTimestamp();
        byte[] piece = _problem.Context![offset..Math.Min(offset + _pieceLength, _problem.Context.Length)];
        Greeting? greeting = await line.TryCallAsync(
            grain => grain.Append(session, _problem.Parcel.TypeName, offset, piece), cancellationToken);
        bool wasQuick = greeting is not null && Stopwatch.GetElapsedTime(start) < PieceTime;
        _pieceLength = Math.Clamp(wasQuick ? 2 * _pieceLength : _pieceLength / 2, SmallestPiece, LargestPiece);
        return greeting;
    }
}
