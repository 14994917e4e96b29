using System.Runtime.InteropServices;
using System.Text;

namespace MOoFA;

/// <summary>Makes a new name in a folder survive a power cut. The framework cannot open a folder to do so.</summary>
internal static class FolderFlush
{
    /// <summary>Returns false where the system or the file system does not allow it.</summary>
    public static bool Try(string folder)
    {
        if (!OperatingSystem.IsLinux() && !OperatingSystem.IsMacOS() && !OperatingSystem.IsFreeBSD())
        {
            return false;
        }

        try
        {
            nint handle = OpenFolder(Encoding.UTF8.GetBytes(folder + '\0'));
            return handle != 0 && (Flush(DescriptorOf(handle)) == 0) & (CloseFolder(handle) == 0);
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "opendir")]
    private static extern nint OpenFolder(byte[] path);

    [DllImport("libc", EntryPoint = "dirfd")]
    private static extern int DescriptorOf(nint folder);

    [DllImport("libc", EntryPoint = "fsync")]
    private static extern int Flush(int descriptor);

    [DllImport("libc", EntryPoint = "closedir")]
    private static extern int CloseFolder(nint folder);
}
