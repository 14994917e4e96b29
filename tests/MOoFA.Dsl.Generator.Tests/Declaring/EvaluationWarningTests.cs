using System.Globalization;
using Microsoft.CodeAnalysis;

namespace MOoFA.Generator.Tests;

public class EvaluationWarningTests
{
    [Theory]
    [InlineData("var a = [|new double[3]|];")]
    [InlineData("double[] a = [|{ x, x }|];")]
    [InlineData("double[] a = [|[x, x]|];")]
    [InlineData("List<double> a = [|[]|];")]
    [InlineData("ReadOnlySpan<double> a = [|[.. Table, x]|];")]
    [InlineData("var a = [|new List<double> { x }|];")]
    [InlineData("var a = [|new { x }|];")]
    [InlineData("var a = [|data with { }|];")]
    [InlineData("x = [|Table.Select(t => t * x).Sum()|];")]
    [InlineData("var a = [|from t in Table select t|];")]
    [InlineData("Func<double, double> f = [|t => t * x|];")]
    [InlineData("double Local() => x; Func<double> f = [|Local|];")]
    [InlineData("Func<int> f = [|data.GetHashCode|];")]
    [InlineData("object a = [|x|];")]
    [InlineData("IComparable a = [|day|];")]
    [InlineData("string a = [|$\"x = {x}\"|];")]
    [InlineData("string a = [|\"x = \" + x + \".\"|];")]
    [InlineData("string a = [|x.ToString()|];")]
    [InlineData("string a = [|string.Format(\"{0}\", x)|];")]
    [InlineData("var a = [|Table.AsSpan().ToArray()|];")]
    [InlineData("x = [|Total(x, x)|];")]
    [InlineData("return Helper(x); } static double Helper(double x) { var a = [|new double[3]|];")]
    [InlineData("if (x > 0) { var a = [|new double[3]|]; if (x > 1) return 1; throw new Exception(); }")]
    public void Allocation_is_reported(string body) => Check("MOOFA026", body);

    [Fact]
    public void The_advice_for_a_seeded_generator_keeps_the_run_repeatable() => Assert.EndsWith(
        "draw the samples once and keep them in the context",
        Assert.Single(Analyze(Problem("x = new Random(1).NextDouble();"))).GetMessage(CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("x = [|Random.Shared|].NextDouble();")]
    [InlineData("x = [|Noise.NextDouble()|];")]
    [InlineData("x = [|data.Noise.NextDouble()|];")]
    [InlineData("x = [|DateTime.Now|].Second;")]
    [InlineData("x = [|DateTimeOffset.UtcNow|].Second;")]
    [InlineData("x = [|Environment.TickCount|];")]
    [InlineData("x = [|System.Diagnostics.Stopwatch.GetTimestamp()|];")]
    [InlineData("x = [|Guid.NewGuid()|].GetHashCode();")]
    [InlineData("x = [|System.Security.Cryptography.RandomNumberGenerator.GetInt32(9)|];")]
    [InlineData("#pragma warning disable MOOFA026\n x = [|new Random()|].NextDouble();")]
    public void What_a_seed_cannot_repeat_is_reported(string body) => Check("MOOFA027", body);

    [Theory]
    [InlineData("[|calls++|];")]
    [InlineData("[|calls += 2|];")]
    [InlineData("[|(calls, x) = (1, 2)|];")]
    [InlineData("[|Table[0] = x|];")]
    [InlineData("[|Table[^1] = x|];")]
    [InlineData("[|Log.Add(x)|];")]
    [InlineData("[|Log[0] = x|];")]
    [InlineData("[|Array.Clear(Table)|];")]
    [InlineData("[|Table.AsSpan().Fill(x)|];")]
    [InlineData("int.TryParse(\"1\", [|out calls|]);")]
    [InlineData("x = Interlocked.Increment([|ref calls|]);")]
    public void A_write_to_static_state_is_reported(string body) => Check("MOOFA028", body);

    [Theory]
    [InlineData("Span<double> a = stackalloc double[3]; a[0] = x; a.Sort(); a.Clear();")]
    [InlineData("Span<double> a = stackalloc[] { x, x }; ReadOnlySpan<double> b = [x, 1]; double[] c = [];")]
    [InlineData("ReadOnlySpan<double> a = new double[] { 1, 2 };")]
    [InlineData("var a = (x, new System.Numerics.Complex(x, 1)); a.x = 1; double? b = x;")]
    [InlineData("foreach (double t in Table) x += t; foreach (double t in Log) x += t; x += Table[^1] + calls;")]
    [InlineData("double Local(double t) => t * x; x = Local(1) + Total() + Total(Table) + Largest(x, 1);")]
    [InlineData("const int K = 2; Func<double, double> f = t => t * K, g = Math.Sin;")]
    [InlineData("string a = \"a\" + nameof(DateTime.Now), b = $\"{nameof(x)}!\"; if (a == b) x = 0;")]
    [InlineData("if (day.HasFlag(DayOfWeek.Monday) || day is DayOfWeek.Friday || data != null) x = 1;")]
    [InlineData("if (x < 0) throw new ArgumentException($\"{x} at {DateTime.Now}\");")]
    [InlineData("if (x < 0) { string text = \"x = \" + x; Console.WriteLine(text); throw new Exception(text); }")]
    [InlineData("x = day switch { DayOfWeek.Monday => 1, _ => throw Bad(x) };")]
    [InlineData("switch (day) { case DayOfWeek.Monday: break; default: var text = $\"{day}\"; throw new Exception(text); }")]
    [InlineData("if (x < 0) Fail($\"{x}\"); ArgumentOutOfRangeException.ThrowIfNegative(x);")]
    [InlineData("System.Diagnostics.Debug.Assert(x > 0, \"x = \" + x);")]
    [InlineData("try { x++; } catch (Exception e) { Console.WriteLine(\"Failed: \" + e); throw; }")]
    [InlineData("scratch ??= new double[9]; scratch[0] = x;")]
    [InlineData("Scratch[0] = System.Runtime.CompilerServices.Unsafe.Add(ref Table[0], 1);")]
    [InlineData("if (scratch is null) { scratch = new double[9]; }")]
    [InlineData("var a = System.Buffers.ArrayPool<double>.Shared.Rent(9); a[0] = x; System.Buffers.ArrayPool<double>.Shared.Return(a);")]
    [InlineData("Interlocked.Increment(ref calls); lock (Log) { Log.Add(x); }")]
    [InlineData("x = new DateTime(2020, 1, 1).DayOfYear;")]
    [InlineData("return x; } static double NotCalled() { calls++; double x = new double[3].Sum() + Random.Shared.Next();")]
    [InlineData("#pragma warning disable MOOFA026, MOOFA027, MOOFA028\n calls = new int[DateTime.Now.Day].Length;")]
    public void Correct_or_suppressed_code_is_quiet(string body) => Assert.Empty(Analyze(Problem(body)));

    [Fact]
    public void An_attribute_suppresses_a_warning() => Assert.Empty(Analyze("""
        partial class P
        {
            [Objective, System.Diagnostics.CodeAnalysis.SuppressMessage("MOoFA.Performance", "MOOFA026")]
            static int F([Bounds(1, 9)] int n) => new int[n].Length;
        }
        """));

    private static string Problem(string body) => $$"""
        using System.Linq;
        using System.Threading;
        record Data(Random Noise);
        partial class P
        {
            static readonly double[] Table = new double[3];
            static List<double> Log { get; } = new();
            static readonly Random Noise = new(1);
            static int calls;
            [ThreadStatic] static double[]? scratch;
            static double[] Scratch => scratch ??= new double[9];
            static double Total(params double[] values) => values.Length;
            static double Largest(params ReadOnlySpan<double> values) => values.Length;
            static Exception Bad(double x) => new ArgumentException($"{x}");
            [System.Diagnostics.CodeAnalysis.DoesNotReturn] static void Fail(string text) => throw new Exception(text);

            [Objective] static double F([Bounds(0, 1)] double x, DayOfWeek day, [Context] Data data)
            {
        {{body}}
                return x;
            }
        }
        """;

    private static void Check(string id, string body)
    {
        var markup = new Markup(Problem(body));
        markup.AssertIsOnly(id, Analyze(markup.Source));
    }

    private static Diagnostic[] Analyze(string source)
    {
        var project = new UserProject(source);
        Assert.DoesNotContain(project.CompilerDiagnostics, found => found.Severity == DiagnosticSeverity.Error);
        return [.. project.Analyze()];
    }
}
