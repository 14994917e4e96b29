using System.Runtime.InteropServices;
using System.Text;

namespace MOoFA.Cli;

/// <summary>Switches the console to UTF-8 and back. On Windows its code page would outlast the tool.</summary>
internal sealed class Utf8Console : IDisposable
{
    private readonly Encoding _original = Console.OutputEncoding;
    private readonly PosixSignalRegistration[] _signals;

    public Utf8Console()
    {
        // Handlers run in reverse order, so these know whether a later one has kept the tool alive.
        _signals = [.. new[] { PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGTERM }.Select(signal =>
            PosixSignalRegistration.Create(signal, context =>
            {
                if (!context.Cancel)
                {
                    Console.OutputEncoding = _original;
                }
            }))];
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
    }

    public void Dispose()
    {
        Console.OutputEncoding = _original;
        Array.ForEach(_signals, signal => signal.Dispose());
    }
}
