using System.Globalization;

namespace MOoFA.Generator.Tests;

public partial class MistakeTests
{
    [Theory]
    [InlineData("MOOFA029", "make it a ReadOnlySpan<int>", "[[|Permutation(Length = 3)|]] ReadOnlySpan<double> y")]
    [InlineData("MOOFA029", "make it a ReadOnlySpan<int>", "[[|Permutation(Length = 3)|]] int y")]
    [InlineData("MOOFA029", "state no others", "[[|Permutation(Length = 3)|], Bounds(1, 3)] ReadOnlySpan<int> y")]
    [InlineData("MOOFA029", "state no others", "[[|Permutation(Length = 3)|], OneOf(1, 3)] ReadOnlySpan<int> y")]
    [InlineData("MOOFA005", "a permutation is a ReadOnlySpan<int>", "[Permutation(Length = 3)] int[] [|y|]")]
    [InlineData("MOOFA012", "in its [Permutation]", "[[|Permutation|]] ReadOnlySpan<int> y")]
    [InlineData("MOOFA012", "10,000", "[Permutation([|Length = 10_001|])] ReadOnlySpan<int> y")]
    [InlineData("MOOFA008", "other bounds", "[[|Permutation(Length = 3)|], Bounds(Length = 4)] ReadOnlySpan<int> y")]
    [InlineData("MOOFA022", "[Permutation]", "[[|Permutation(Length = 3)|]] double f")]
    [InlineData("MOOFA030", "from 0 to 0.8", "[Bounds(0, 0.2, Length = 4, [|Sum = 1|])] ReadOnlySpan<double> y")]
    [InlineData("MOOFA030", "from 0 to 4", "[Bounds(Length = 4, [|Sum = 5|])] ReadOnlySpan<bool> y")]
    [InlineData("MOOFA030", "a multiple of 2", "[Bounds(0, 8, Step = 2, Length = 4, [|Sum = 5|])] ReadOnlySpan<int> y")]
    [InlineData("MOOFA030", "not a span", "[Bounds(0, 1, [|Sum = 1|])] double y")]
    [InlineData("MOOFA030", "labels", "[Bounds(Length = 4, [|Sum = 1|])] ReadOnlySpan<Metal> y")]
    [InlineData("MOOFA030", "labels", "[Bounds(0, 3, Length = 4, Unordered = true, [|Sum = 1|])] ReadOnlySpan<int> y")]
    [InlineData("MOOFA030", "needs a range", "[OneOf(1, 2), Bounds(Length = 4, [|Sum = 5|])] ReadOnlySpan<int> y")]
    [InlineData("MOOFA030", "permutation", "[Permutation, Bounds(Length = 4, [|Sum = 6|])] ReadOnlySpan<int> y")]
    [InlineData("MOOFA030", "both",
        "[Context] Data d, [Bounds(Length = 4, [|Sum = 1|], SumFrom = \"Count\")] ReadOnlySpan<bool> y")]
    [InlineData("MOOFA030", "whole",
        "[Context] Data d, [Bounds(LengthFrom = \"Count\", [|Sum = 1.5|])] ReadOnlySpan<bool> y")]
    [InlineData("MOOFA018", "name a number",
        "[Context] Data d, [Bounds(Length = 4, [|SumFrom = \"Lows\"|])] ReadOnlySpan<bool> y")]
    [InlineData("MOOFA031", "empty", "[[|OneOf|]] int y")]
    [InlineData("MOOFA031", "empty", "[[|OneOf(null!)|]] int y")]
    [InlineData("MOOFA031", "2 is listed more than once", "[[|OneOf(1, 2, 2)|]] int y")]
    [InlineData("MOOFA031", "must be an int", "[[|OneOf(1, 2.5)|]] int y")]
    [InlineData("MOOFA031", "finite", "[[|OneOf(1, double.NaN)|]] double y")]
    [InlineData("MOOFA031", "use an int or a double", "[[|OneOf(0, 1)|]] Metal y")]
    [InlineData("MOOFA031", "also has a range", "[[|OneOf(1, 2)|], Bounds(0, 3)] int y")]
    [InlineData("MOOFA031", "also has a range", "[[|OneOf(0, 1)|]] double x")]
    [InlineData("MOOFA012", "in its [OneOf]", "[[|OneOf(1, 2)|]] ReadOnlySpan<int> y")]
    [InlineData("MOOFA012", "not a span", "[OneOf(1, 2, [|Length = 2|])] int y")]
    [InlineData("MOOFA008", "other bounds",
        "[OneOf(1, 2)] int y) => 1; [Objective] static int H([[|OneOf(1, 3)|]] int y")]
    [InlineData("MOOFA032", "make it an int", "[Bounds(0, 3, [|Unordered = true|])] double y")]
    [InlineData("MOOFA032", "need an order", "[Bounds(0, 4, Step = 2, [|Unordered = true|])] int y")]
    [InlineData("MOOFA032", "are ordered", "[OneOf(1, 2), Bounds([|Unordered = true|])] int y")]
    [InlineData("MOOFA024", "no order anyway", "[Bounds([|Unordered = true|])] Metal y")]
    [InlineData("MOOFA033", "did you mean 'ribbed'", "bool ribbed, [[|ActiveWhen(\"ribed\")|]] bool y")]
    [InlineData("MOOFA033", "not a variable", "[[|ActiveWhen(null!)|]] bool y")]
    [InlineData("MOOFA033", "a method's value", "[[|ActiveWhen(\"f\")|]] bool y")]
    [InlineData("MOOFA033", "the context", "[Context] bool on, [[|ActiveWhen(nameof(on))|]] bool y")]
    [InlineData("MOOFA033", "real numbers", "[[|ActiveWhen(\"x\", 1)|]] bool y")]
    [InlineData("MOOFA033", "is a span",
        "[Bounds(Length = 2)] ReadOnlySpan<bool> on, [[|ActiveWhen(nameof(on))|]] bool y")]
    [InlineData("MOOFA033", "list the values", "Metal m, [[|ActiveWhen(nameof(m))|]] bool y")]
    [InlineData("MOOFA033", "is 'Metal', but 1 is not", "Metal m, [[|ActiveWhen(nameof(m), 1)|]] bool y")]
    [InlineData("MOOFA033", "Monday is not", "Metal m, [[|ActiveWhen(nameof(m), DayOfWeek.Monday)|]] bool y")]
    [InlineData("MOOFA033", "is 'bool'", "bool on, [[|ActiveWhen(nameof(on), new[] { true })|]] bool y")]
    [InlineData("MOOFA033", "never", "Metal m, [[|ActiveWhen(nameof(m), (Metal)7)|]] bool y")]
    [InlineData("MOOFA033", "never 4", "[Bounds(1, 9, Step = 2)] int n, [[|ActiveWhen(nameof(n), 3, 4)|]] bool y")]
    [InlineData("MOOFA033", "never 3", "[OneOf(2, 4)] int n, [[|ActiveWhen(nameof(n), 3)|]] bool y")]
    [InlineData("MOOFA033", "more than once", "[OneOf(2, 4)] int n, [[|ActiveWhen(nameof(n), 2, 2)|]] bool y")]
    [InlineData("MOOFA033", "(y -> y)", "[[|ActiveWhen(nameof(y))|]] bool y")]
    [InlineData("MOOFA033", "(b -> a -> b)", "[ActiveWhen(nameof(b))] bool a, [[|ActiveWhen(nameof(a))|]] bool b")]
    [InlineData("MOOFA033", "state it once",
        "bool a, [ActiveWhen(\"a\")] bool y) => 1; [Objective] static int H([[|ActiveWhen(\"a\", false)|]] bool y")]
    [InlineData("MOOFA007", "no bounds", "bool a, [ActiveWhen(nameof(a))] double [|y|]")]
    [InlineData("MOOFA007", "no bounds", "int [|n|], [ActiveWhen(nameof(n), 3)] bool y")]
    public void In_a_kind_of_variable(string id, string advice, string parameters)
    {
        string source = $"partial class P {{ {F}[Objective] static double G({parameters}) => 1; }}";

        Check(id, source);
        Assert.Contains(advice, MessageFor(new Markup(source).Source));
    }

    [Theory]
    [InlineData("[Objective, Bounds(0, 1, [|Sum = 1|])] static double F(double x) => x;")]
    [InlineData("[Objective, Bounds(0, 1, [|Unordered = true|])] static double F(double x) => x;")]
    [InlineData("static int G([[|OneOf(1, 2)|]] int y) => y;")]
    public void A_setting_that_reaches_no_variable(string members) => CheckMembers("MOOFA024", members);

    [Fact]
    public void Bounds_with_a_list_point_to_OneOf()
    {
        var markup = new Markup("partial class P { [Objective] static int F([[|Bounds(16, 32, 64)|]] int n) => n; }");

        markup.AssertIsOnly("MOOFA034", new UserProject(markup.Source).Run.Diagnostics);
        Assert.Contains("[OneOf(16, 32, 64)]", MessageFor(markup.Source));
    }

    [Theory]
    [InlineData("double width", "double [|widht|]")]
    [InlineData("double radius", "double [|radus|]")]
    [InlineData("double wallSize", "double [|wallsize|]")]
    [InlineData("double [|widht|]", "[Bounds(1, 9)] double width, double x")]
    [InlineData("double x", "double [|masss|]")]
    [InlineData("double x, bool ribbed", "double x, bool [|ribed|]")]
    public void A_slip_that_needs_no_bounds_of_its_own(string first, string second) =>
        Check("MOOFA035", TwoMethods(first, second));

    [Theory]
    [InlineData("double x1", "double x2")]
    [InlineData("double load1", "double load2")]
    [InlineData("double inner", "double outer")]
    [InlineData("double innerRadius", "double outerRadius")]
    [InlineData("double minWidth", "double maxWidth")]
    [InlineData("double sizeA", "double sizeB")]
    [InlineData("double posx", "double posy")]
    [InlineData("double xSize", "double ySize")]
    [InlineData("double height", "double weight")]
    [InlineData("double width", "int widht")]
    [InlineData("double width", "double width, double widht")]
    [InlineData("double width", "double x, [Bounds(1, 9)] double widht, [Bounds(1, 9)] double width")]
    public void Names_that_differ_on_purpose_draw_no_warning(string first, string second) =>
        Assert.DoesNotContain(new UserProject(TwoMethods(first, second)).Analyze(), found => found.Id != "MOOFA024");

    private static string TwoMethods(string first, string second) => $$"""
        partial class P
        {
            [Objective, Bounds(1, 9)] static double Mass({{first}}) => 1;
            [Objective, Bounds(1, 9)] static double Sag({{second}}) => 1;
        }
        """;

    private static string MessageFor(string source) =>
        Assert.Single(new UserProject(source, Neighbours).Analyze()).GetMessage(CultureInfo.InvariantCulture);
}
