using System.Runtime.InteropServices;
using Spectre.Console;

namespace MOoFA.Cli;

/// <summary>Work that shows its progress, and that a first Ctrl+C ends with what it has. A second ends the tool.</summary>
internal sealed class LongTask : IDisposable
{
    private readonly CancellationTokenSource _interruption = new();
    private readonly PosixSignalRegistration[] _signals;

    public LongTask() => _signals =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt),
    ];

    public bool WasInterrupted => _interruption.IsCancellationRequested;

    /// <summary>Runs work that reports the share that is done.</summary>
    public T Run<T>(string label, Func<Action<double>, CancellationToken, T> work)
    {
        T result = Console.IsErrorRedirected ? work(PlainProgress(label), _interruption.Token) : WithBar(label, work);
        if (WasInterrupted)
        {
            Terminal.Tell("Interrupted. What was found so far is kept.");
        }

        return result;
    }

    public int Outcome(bool succeeded) =>
        !succeeded ? ExitCode.Failure : WasInterrupted ? ExitCode.Interrupted : ExitCode.Success;

    public void Dispose()
    {
        Array.ForEach(_signals, signal => signal.Dispose());
        _interruption.Dispose();
    }

    /// <summary>A line for each tenth, for a log.</summary>
    private static Action<double> PlainProgress(string label)
    {
        int shown = -1;
        var gate = new Lock();
        return share =>
        {
            lock (gate)
            {
                if ((int)(share * 10) > shown)
                {
                    shown = (int)(share * 10);
                    Terminal.Tell($"{label}: {shown * 10}%");
                }
            }
        };
    }

    private T WithBar<T>(string label, Func<Action<double>, CancellationToken, T> work) => Terminal
        .Styled(Console.Error)
        .Progress()
        .AutoClear(true)
        .Columns(
            new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
        .Start(bars =>
        {
            ProgressTask bar = bars.AddTask(Markup.Escape(label), maxValue: 1);
            return work(share => bar.Value = share, _interruption.Token);
        });

    private void Interrupt(PosixSignalContext signal)
    {
        signal.Cancel = !WasInterrupted;
        _interruption.Cancel();
    }
}
