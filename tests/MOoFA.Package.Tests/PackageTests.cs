using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using MOoFA.Testing;

namespace MOoFA.Package.Tests;

public class PackageTests(LocalFeed feed) : IClassFixture<LocalFeed>
{
    // The front is every whole n from 0 to 4, and by symmetry its knee is the middle one.
    private const string Problem = """
        static partial class Parabolas
        {
            [Objective]
            static double Near([Bounds(-9, 9)] int n) => n * n;

            [Objective]
            static double Far(int n) => (n - 4) * (n - 4);
        }
        """;

    [Theory]
    [InlineData("MOoFA.Dsl", "lib/net10.0")]
    [InlineData("MOoFA.Dsl", "lib/net8.0")]
    [InlineData("MOoFA.Analysis", "lib/net10.0")]
    [InlineData("MOoFA.Analysis", "lib/net8.0")]
    [InlineData("MOoFA.Problems", "lib/net10.0")]
    [InlineData("MOoFA.Orleans", "lib/net10.0")]
    [InlineData("MOoFA.Cli", "tools/net10.0/any")]
    public void A_package_has_a_readme_xml_docs_and_symbols(string id, string folder)
    {
        using ZipArchive package = Open(id, "nupkg");
        using ZipArchive symbols = Open(id, "snupkg");

        Assert.NotNull(package.GetEntry(Assert.Single(Metadata(package, "readme")).Value));
        Assert.NotNull(package.GetEntry($"{folder}/{id}.xml"));
        Assert.NotNull(symbols.GetEntry($"{folder}/{id}.pdb"));
    }

    [Fact]
    public void The_core_package_carries_the_generator_and_depends_on_nothing()
    {
        using ZipArchive package = Open("MOoFA.Dsl", "nupkg");

        Assert.NotNull(package.GetEntry("analyzers/dotnet/cs/MOoFA.Dsl.Generator.dll"));
        Assert.NotNull(package.GetEntry("analyzers/dotnet/cs/MOoFA.Dsl.CodeFixes.dll"));
        Assert.NotNull(package.GetEntry("docs/diagnostics.md"));
        Assert.Empty(Metadata(package, "dependency"));
        Assert.Equal(5, Directory.GetFiles(feed.Packages, "*.nupkg").Length);
    }

    [Fact]
    public void Packing_restores_no_test_and_no_sample() => Assert.All(["tests", "samples"], folder =>
        Assert.Empty(Directory.GetDirectories(Path.Combine(feed.Source, folder), "obj", SearchOption.AllDirectories)));

    [Fact]
    public void The_report_gets_the_one_version_of_Plotly_whose_resource_it_reads()
    {
        using ZipArchive package = Open("MOoFA.Analysis", "nupkg");

        Assert.Matches(
            @"^\[[\d.]+\]$",
            Metadata(package, "dependency").First(on => (string?)on.Attribute("id") == "Plotly.NET")
                .Attribute("version")!.Value);
    }

    [Fact]
    public void The_core_package_is_precompiled_for_one_runtime()
    {
        using ZipArchive package = Open("MOoFA.Dsl", "nupkg");

        ZipArchiveEntry precompiled =
            Assert.Single(package.Entries, entry => entry.FullName.StartsWith("runtimes/", StringComparison.Ordinal));
        Assert.True(precompiled.Length > 2 * package.GetEntry("lib/net10.0/MOoFA.Dsl.dll")!.Length);
    }

    [NeedsProgramFact("git")]
    public async Task The_packages_come_from_a_clone_and_name_its_commit()
    {
        using ZipArchive package = Open("MOoFA.Dsl", "nupkg");

        string commit = await feed.RunAsync("clone", "git", "rev-parse", "HEAD");

        Assert.Equal(commit.Trim(), Assert.Single(Metadata(package, "repository")).Attribute("commit")?.Value);
        Assert.Empty(await feed.RunAsync("clone", "git", "status", "--porcelain"));
    }

    [Fact]
    public async Task A_project_whose_only_reference_is_the_package_builds_and_runs()
    {
        WriteProject("project", "net10.0", PackageReference("MOoFA.Dsl"));

        Assert.EndsWith("5 designs, knee at 2", await feed.DotnetAsync("users/project", "run"));
        AssertNotInTheUsersCache("moofa.dsl");
    }

    [Fact]
    public async Task The_project_references_of_the_docs_bring_the_generator()
    {
        string page = File.ReadAllText(Path.Combine(feed.Source, "docs", "install.md"));
        WriteProject("source", "net10.0", page.Split("```xml")[1].Split("```")[0].Replace("moofa/", feed.Source + "/"));

        Assert.EndsWith(
            "5 designs, knee at 2",
            await feed.DotnetAsync("users/source", "run", "-c", "Release", "--property:RunAnalyzers=false"));
    }

    [Fact]
    public async Task The_runtime_of_NET_8_gives_the_same_fronts_and_files()
    {
        var outputs = new List<string[]>();
        foreach (string framework in new[] { "net8.0", "net10.0" })
        {
            // A self-contained program brings its runtime from NuGet.
            string tests = Path.Combine(feed.Source, "tests");
            WriteProject(framework, framework, PackageReference("MOoFA.Analysis") + $"""
                <PropertyGroup>
                  <ImplicitUsings>enable</ImplicitUsings>
                  <SelfContained>{framework == "net8.0"}</SelfContained>
                </PropertyGroup>
                <ItemGroup>
                  <Compile Remove="Program.cs" />
                  <Compile Include="{tests}/MOoFA.Package.Tests/Portable/*.cs" />
                  <Compile Include="{tests}/MOoFA.Dsl.TestChild/Problems.cs;{tests}/MOoFA.Dsl.TestChild/Digest.cs" />
                </ItemGroup>
                """);
            string output = await feed.DotnetAsync($"users/{framework}", "run", "-c", "Release");
            outputs.Add(
                output[output.IndexOf("runtime ", StringComparison.Ordinal)..].ReplaceLineEndings("\n").Split('\n'));
        }

        Assert.Equal(["runtime 8", "runtime 10"], outputs.Select(lines => lines[0]));
        Assert.InRange(outputs[0].Length, 20, 99);
        Assert.Equal(outputs[1][1..], outputs[0][1..]);
    }

    [Fact]
    public async Task A_single_file_gets_the_generator_and_the_report_through_one_package()
    {
        feed.Folder.Write("users/file/app.cs", $$"""
            #:package MOoFA.Analysis@{{feed.Version}}
            using MOoFA;
            using MOoFA.Analysis;

            var result = Parabolas.Solve();
            result.SaveCsv("front.csv");
            result.SaveReport("front.html");
            Console.Write($"hypervolume {Indicators.Hypervolume(FrontTable.Read("front.csv"), 16, 16)}");

            {{Problem}}
            """);

        string output =
            await feed.DotnetAsync("users/file", "run", "app.cs", "--artifacts-path", feed.Folder["users/file/out"]);

        Assert.EndsWith($"hypervolume {(3 * 7) + (5 * 12) + (7 * 15)}", output);
        Assert.Contains("plotly.js v", File.ReadAllText(feed.Folder["users/file/front.html"]));
        AssertNotInTheUsersCache("moofa.analysis");
    }

    [Fact]
    public async Task The_tool_installs_and_runs()
    {
        feed.Folder.Write("users/front.csv", "1,2\n2,1\n");

        await feed.DotnetAsync(
            "users", "tool", "install", "MOoFA.Cli", "--version", feed.Version, "--tool-path", "tools");

        string moofa = feed.Folder["users/tools/moofa"];
        string scores =
            await feed.RunAsync("users", moofa, "score", "front.csv", "--reference-point", "4", "4", "--json");
        Assert.Equal(8, (double)JsonNode.Parse(scores)!["hypervolume"]!);
        Assert.Contains("plotly.js v", await feed.RunAsync(
            "users", moofa, "solve", "SCH", "--evaluations", "300", "--format", "html"));
        AssertNotInTheUsersCache("moofa.cli");
    }

    private static List<XElement> Metadata(ZipArchive package, string name)
    {
        using Stream manifest =
            package.Entries.Single(entry => entry.Name.EndsWith(".nuspec", StringComparison.Ordinal)).Open();
        return [.. XDocument.Load(manifest).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private string PackageReference(string id) =>
        $"""<ItemGroup><PackageReference Include="{id}" Version="{feed.Version}" /></ItemGroup>""";

    private void WriteProject(string name, string framework, string references)
    {
        feed.Folder.Write($"users/{name}/App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>{framework}</TargetFramework>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              {references}
            </Project>
            """);
        feed.Folder.Write($"users/{name}/Program.cs", $$"""
            using MOoFA;

            var result = Parabolas.Solve();
            System.Console.Write($"{result.Front.Count} designs, knee at {result.Knee().N}");

            {{Problem}}
            """);
    }

    private ZipArchive Open(string id, string extension) =>
        ZipFile.OpenRead(Path.Combine(feed.Packages, $"{id}.{feed.Version}.{extension}"));

    private void AssertNotInTheUsersCache(string id) =>
        Assert.False(Directory.Exists(Path.Combine(LocalFeed.Setting("NuGetPackageRoot"), id, feed.Version)));
}
