using System.Reflection;
using MOoFA.Testing;

namespace MOoFA.Package.Tests;

/// <summary>
/// The packages, packed once from a copy of the working tree so that no other build is disturbed. Where there is git,
/// the copy is committed and cloned by its URL first.
/// </summary>
public sealed class LocalFeed : IAsyncLifetime, IDisposable
{
    private static readonly string[] NotSource = [".git", ".vs", ".idea", "bin", "obj", "artifacts", "TestResults"];

    public TempFolder Folder { get; } = new();

    /// <summary>No cache can hold a stale package of this version.</summary>
    public string Version { get; } = $"0.0.1-test{Guid.NewGuid():N}"[..20];

    public string Packages => Folder["feed"];

    /// <summary>The copy that was packed.</summary>
    public string Source { get; private set; } = "";

    public async Task InitializeAsync()
    {
        string source = Folder["origin"];
        Copy(new DirectoryInfo(Setting("RepositoryRoot")), source);
        if (NeedsProgramFactAttribute.Find("git") is string git)
        {
            await RunAsync("origin", git, "init", "--quiet");
            await RunAsync("origin", git, "add", "--all");
            await RunAsync(
                "origin", git, "-c", "user.name=test", "-c", "user.email=test@example.invalid",
                "-c", "commit.gpgsign=false", "commit", "--quiet", "--no-verify", "--message", "Snapshot");
            await RunAsync("", git, "clone", "--quiet", new Uri(source).AbsoluteUri, "clone");
            source = Folder["clone"];
        }

        Source = source;

        // The ordinary build has run the analyzers already.
        await DotnetAsync(
            source, "pack", "src/Packages.slnf", "-o", Packages, $"-p:Version={Version}", "-p:RunAnalyzers=false");
        Folder.Write("users/nuget.config", "<configuration />");
        await DotnetAsync(
            "users", "nuget", "add", "source", Packages, "--name", "moofa", "--configfile", "nuget.config");
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => Folder.Dispose();

    public Task<string> DotnetAsync(string folder, params string[] arguments) =>
        RunAsync(folder, [ChildProcess.Dotnet, .. arguments]);

    /// <summary>Runs with a package cache of its own, behind which the user's is read but never written.</summary>
    public async Task<string> RunAsync(string folder, params string[] command)
    {
        var process = new ChildProcess(Folder[folder], command)
        {
            Variables =
            {
                ["NUGET_PACKAGES"] = Folder["cache"],
                ["NUGET_FALLBACK_PACKAGES"] = Setting("NuGetPackageRoot"),
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0",
            },
        };
        return (await process.RunAsync()).Succeeded();
    }

    public static string Setting(string key) => typeof(LocalFeed).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(setting => setting.Key == key).Value!;

    private static void Copy(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (FileSystemInfo entry in from.GetFileSystemInfos().Where(entry => !NotSource.Contains(entry.Name)))
        {
            if (entry is DirectoryInfo folder)
            {
                Copy(folder, Path.Combine(to, entry.Name));
            }
            else
            {
                File.Copy(entry.FullName, Path.Combine(to, entry.Name));
            }
        }
    }
}
