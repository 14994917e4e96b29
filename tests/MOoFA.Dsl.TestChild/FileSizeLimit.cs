using System.Runtime.InteropServices;

namespace MOoFA.TestChild;

/// <summary>Makes this process's writes to a file fail partway, as they do when a disk fills up. Linux only.</summary>
internal static class FileSizeLimit
{
    private const int FileSizeResource = 1;
    private const int FileTooLargeSignal = 25;
    private const nint Ignore = 1;

    public static void Set(ulong bytes)
    {
        Signal(FileTooLargeSignal, Ignore);
        if (SetLimit(FileSizeResource, [bytes, ulong.MaxValue]) != 0)
        {
            throw new InvalidOperationException("The limit on file size could not be set.");
        }
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int signal, nint handler);

    [DllImport("libc", EntryPoint = "setrlimit")]
    private static extern int SetLimit(int resource, ulong[] softAndHard);
}
