using System.Diagnostics;
using System.Runtime.Versioning;

namespace MOoFA.Tests.Checkpoints;

public sealed class SafeFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [LinuxFact]
    public void Links_lead_where_the_system_takes_them()
    {
        Directory.CreateDirectory(_folder["store/day"]);
        Directory.CreateSymbolicLink(_folder["today"], "store/day");
        Directory.CreateSymbolicLink(_folder["absolute"], _folder["today"]);
        File.CreateSymbolicLink(_folder["store/day/last.csv"], "../front.csv");
        File.CreateSymbolicLink(_folder["chain.csv"], "today/../day/./last.csv");
        File.WriteAllText(_folder["front.csv"], "unrelated");

        // The first finds the link dangling.
        foreach (string path in new[] { "today/last.csv", "absolute/last.csv", "chain.csv", "today/../front.csv" })
        {
            Save(path, path);
            using var reader = new StreamReader(SafeFile.OpenRead(_folder[path]));
            Assert.Equal((path, path), (File.ReadAllText(_folder["store/front.csv"]), reader.ReadToEnd()));
        }

        Assert.Equal("unrelated", File.ReadAllText(_folder["front.csv"]));
        Assert.Equal("../front.csv", new FileInfo(_folder["store/day/last.csv"]).LinkTarget);
    }

    [LinuxFact]
    public void A_loop_of_links_is_an_error()
    {
        File.CreateSymbolicLink(_folder["a"], "b");
        File.CreateSymbolicLink(_folder["b"], "a");
        Assert.Contains("loop", Assert.Throws<IOException>(() => Save("a", "text")).Message);
    }

    [LinuxFact]
    [SupportedOSPlatform("linux")]
    public void Narrow_and_wide_modes_are_kept()
    {
        foreach (UnixFileMode mode in new[] { "600", "666", "440" }.Select(octal => (UnixFileMode)Convert.ToInt32(octal, 8)))
        {
            Save("file", "old");
            File.SetUnixFileMode(_folder["file"], mode);
            Save("file", "new");
            Assert.Equal((mode, "new"), (File.GetUnixFileMode(_folder["file"]), File.ReadAllText(_folder["file"])));
        }
    }

    [LinuxFact]
    public async Task A_named_pipe_is_written_to_and_not_replaced()
    {
        using (Process maker = Process.Start("mkfifo", [_folder["pipe"]]))
        {
            await maker.WaitForExitAsync();
        }

        Task<string> read = Task.Run(() => File.ReadAllText(_folder["pipe"]));
        Save("pipe", "text");
        Assert.Equal(("text", 0), (await read.WaitAsync(Runs.Patience), new FileInfo(_folder["pipe"]).Length));
    }

    [LinuxFact]
    public void A_folder_is_flushed_if_it_can_be() =>
        Assert.Equal((true, false), (FolderFlush.Try(_folder.Root), FolderFlush.Try(_folder["missing"])));

    [Theory]
    [InlineData(0x80070020, 3, 4, true)]
    [InlineData(0x80070020, 99, 10, false)]
    [InlineData(0x80070070, 3, 1, false)]
    public void A_rename_is_tried_again_briefly_and_only_if_the_file_is_in_use(
        uint code, int failures, int expectedTries, bool succeeds)
    {
        int tries = 0;
        Exception? error = Record.Exception(() => SafeFile.RetryWhileInUse(
            () => _ = ++tries > failures ? 0 : throw new IOException("Refused.", unchecked((int)code))));
        Assert.Equal((expectedTries, succeeds), (tries, error is null));
    }

    private void Save(string name, string text) => SafeFile.WriteText(_folder[name], writer => writer.Write(text));
}
