using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using System.Security.Cryptography;

namespace MOoFA.Performance;

/// <summary>Compiles the C++ driver when its source has changed, and starts programs.</summary>
internal static class DriverBuild
{
    private const string Advice = "The rivals need g++ and pagmo. On Debian: apt-get install g++ libpagmo-dev";

    private static readonly string Root = typeof(DriverBuild).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "RepositoryRoot").Value!;

    private static readonly string Sources = Path.Combine(Root, "tests", "MOoFA.Performance", "Pagmo");

    public static string Folder { get; } = Path.Combine(Root, "artifacts", "pagmo");

    /// <summary>Changes with the driver's source.</summary>
    public static string Fingerprint { get; } = Convert.ToHexStringLower(SHA256.HashData(
        [.. Directory.GetFiles(Sources, "*.?pp").Order(StringComparer.Ordinal).SelectMany(File.ReadAllBytes)]))[..12];

    public static Lazy<string> Executable { get; } = new(Compile);

    /// <summary>Runs a program to its end and returns its output.</summary>
    public static byte[] Execute(string program, string[] arguments, string advice)
    {
        try
        {
            using Process process = Process.Start(new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
            Task<string> errors = process.StandardError.ReadToEndAsync();
            using var output = new MemoryStream();
            process.StandardOutput.BaseStream.CopyTo(output);
            process.WaitForExit();
            return process.ExitCode == 0
                ? output.ToArray()
                : throw new PagmoException($"{errors.Result.Trim()}\n{advice}");
        }
        catch (Win32Exception)
        {
            throw new PagmoException($"Could not start {program}.\n{advice}");
        }
    }

    private static string Compile()
    {
        string executable = Path.Combine(Folder, $"driver-{Fingerprint}");
        if (!File.Exists(executable))
        {
            Console.Error.WriteLine("Building the pagmo driver.");
            Directory.CreateDirectory(Folder);
            string partial = $"{executable}.{Environment.ProcessId}";
            string[] libraries = ["-lpagmo", "-lboost_serialization", "-ltbb"];
            string source = Path.Combine(Sources, "driver.cpp");
            Execute("g++", ["-O2", "-std=c++17", source, "-o", partial, .. libraries], Advice);
            File.Move(partial, executable, overwrite: true);
        }

        return executable;
    }
}
