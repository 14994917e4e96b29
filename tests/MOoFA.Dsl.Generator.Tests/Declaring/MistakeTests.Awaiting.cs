using System.Globalization;

namespace MOoFA.Generator.Tests;

public partial class MistakeTests
{
    private const string Tasks = "using System.Threading; using System.Threading.Tasks; ";
    private const string Slow = "[Objective] static ValueTask<double> Slow([Bounds(0, 1)] double x) => new(x); ";

    [Theory]
    [InlineData("MOOFA004", F + "[Derived] static async IAsyncEnumerable<int> [|D|]() { yield return 1; }")]
    [InlineData("MOOFA005", F + "[Objective] static async Task<int> G([Bounds(Length = 2)] Memory<bool> [|y|]) => 1;")]
    [InlineData("MOOFA005", F + "[Objective] static int G(ref CancellationToken [|token|]) => 1;")]
    [InlineData("MOOFA006", F + "[Objective] static async Task [|G|](double x) { }")]
    [InlineData("MOOFA006", F + "[Objective] static async Task<string> [|G|](double x) => \"\";")]
    [InlineData("MOOFA006", F + "[Objective] static async Task<Task<double>> [|G|](double x) => Task.FromResult(x);")]
    [InlineData("MOOFA006", F + "[Derived] static async Task [|D|](double x) { }")]
    [InlineData("MOOFA006", F + "[Objective(Count = 2)] static Task [|G|](Span<double> g) => Task.CompletedTask;")]
    [InlineData("MOOFA006", F + "[Objective(Count = 2)] static void [|G|](Memory<double> g) { }")]
    [InlineData("MOOFA006", F + "[Objective(Count = 2)] static async Task<double[]> [|G|](double x) => [x, x];")]
    [InlineData("MOOFA009", Slow + "[Objective] static double G(Task<double> [|slow|]) => 1;")]
    [InlineData("MOOFA009", "[Objective] static int G([Bounds(Length = 2)] ReadOnlySpan<bool> y) => 1; "
        + "[Objective] static int H(ReadOnlyMemory<int> [|y|]) => 1;")]
    [InlineData("MOOFA012", F + "[Objective] static async Task<int> G([[|Bounds(0, 1)|]] ReadOnlyMemory<int> y) => 1;")]
    [InlineData("MOOFA016", F + "[[|Constraint|]] static async Task<double> G(double x) => x;")]
    [InlineData("MOOFA022", F + "[Objective] static int G([[|Bounds(0, 1)|]] CancellationToken token) => 1;")]
    [InlineData("MOOFA036", F + "[Constraint([|Guard = true|])] static async Task<bool> G(double x) => true;")]
    [InlineData("MOOFA036", Slow + "[Derived] static int D(double slow) => 1; "
        + "[Constraint([|Guard = true|])] static bool G(int d) => true;")]
    [InlineData("MOOFA037", Slow + "[Derived] static ReadOnlySpan<int> [|D|]() => [1]; "
        + "[Objective] static int G(ReadOnlySpan<int> d) => 1;")]
    public void In_an_async_problem(string id, string members) => Check(id, $"{Tasks}partial class P {{ {members} }}");

    [Fact]
    public void A_reader_that_leaves_out_the_suffix_Async_is_told_the_name()
    {
        var project = new UserProject(Tasks + """
            partial class P
            {
                [Derived] static Task<string> RunAsync(bool on) => Task.FromResult("");
                [Objective] static int F(string run) => run.Length;
            }
            """);

        Assert.Contains("if you meant 'runAsync'", Assert.Single(project.Analyze()).GetMessage(CultureInfo.InvariantCulture));
    }
}
