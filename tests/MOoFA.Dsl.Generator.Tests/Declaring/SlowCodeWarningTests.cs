using Microsoft.CodeAnalysis;

namespace MOoFA.Generator.Tests;

public class SlowCodeWarningTests
{
    private const string Wasteful = "new double[3].Length + Guid.NewGuid().GetHashCode()";

    [Theory]
    [InlineData("Process.Start(\"sim\", $\"{on}\").WaitForExit();")]
    [InlineData("File.WriteAllText(\"deck\", \"\");")]
    [InlineData("using var reader = new StreamReader(\"out\");")]
    [InlineData("new System.Net.Http.HttpClient().Send(new());")]
    [InlineData("Thread.Sleep(5);")]
    [InlineData("Task.Delay(5).Wait();")]
    [InlineData("Task.Delay(5).ConfigureAwait(false).GetAwaiter().GetResult();")]
    [InlineData("on = Task.Run(() => true).Result;")]
    [InlineData("Nap();")]
    public void Code_that_waits_may_allocate_and_vary(string wait) => Assert.Empty(Analyze($$"""
        [Objective] static double F(bool on) { {{wait}} return {{Wasteful}} + Helper(); }
        static double Helper() => {{Wasteful}};
        static void Nap() => Thread.Sleep(1);
        """));

    [Theory]
    [InlineData("[Objective] static async Task<double> F(bool on) => " + Wasteful + ";")]
    [InlineData("[Objective] static Task<int> F(bool on) => Task.FromResult(" + Wasteful + ");")]
    [InlineData("[Objective(Noisy = true)] static double F(bool on) => new Random().Next() + " + Wasteful + ";")]
    [InlineData("[Derived] static double D(bool on) => " + Wasteful + "; [Objective(Noisy = true)] static double F(double d) => d;")]
    [InlineData("[Derived] static async Task<string> D(bool on) => \"\"; [Objective] static int F(string d) => d.Split(',').Length;")]
    public void So_may_async_and_noisy_code(string members) => Assert.Empty(Analyze(members));

    [Theory]
    [InlineData("MOOFA026", "[Objective] static int F(bool on) => [|Path.GetExtension(\"a\") + on|] == \"\" ? 1 : 0;")]
    [InlineData("MOOFA026", "static string? text; [Objective] static int F(bool on) "
        + "{ text ??= File.ReadAllText(\"a\"); return [|new int[2]|].Length; }")]
    [InlineData("MOOFA026", "[Objective] static async Task<int> F(bool on) => 1; "
        + "[Constraint(Guard = true)] static bool G(bool on) => [|new int[2]|].Length > 0;")]
    [InlineData("MOOFA027", "[Objective] static async Task<int> F(bool on) => 1; "
        + "[Objective] static int G(bool on) => [|Random.Shared|].Next();")]
    [InlineData("MOOFA027", "[Objective(Noisy = true)] static int F(bool on) => Draw(); "
        + "[Objective] static int G(bool on) => Draw(); static int Draw() => [|Random.Shared|].Next();")]
    [InlineData("MOOFA028", "static int calls; [Objective(Noisy = true)] static async Task<int> F(bool on) => [|calls++|];")]
    public void Other_code_is_still_reported(string id, string members)
    {
        var markup = new Markup(Problem(members));
        markup.AssertIsOnly(id, new UserProject(markup.Source).Analyze());
    }

    private static string Problem(string members) =>
        "using System.Diagnostics; using System.IO; using System.Threading; using System.Threading.Tasks; "
        + $"partial class P {{ {members} }}";

    private static Diagnostic[] Analyze(string members)
    {
        var project = new UserProject(Problem(members));
        Assert.DoesNotContain(project.CompilerDiagnostics, found => found.Severity == DiagnosticSeverity.Error);
        return [.. project.Analyze()];
    }
}
