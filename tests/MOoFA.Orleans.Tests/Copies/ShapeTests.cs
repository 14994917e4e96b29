using MOoFA.Orleans.Matching;

namespace MOoFA.Orleans.Tests.Copies;

public sealed class ShapeTests
{
    [Fact]
    public void Each_kind_of_difference_is_named()
    {
        (Func<ProblemBuilder, ProblemBuilder> Silo, string Expected)[] cases =
        [
            (p => p.Real("x", 1, 2).Maximize("f"),
                "objective 1 is 'f' (minimised) in the caller but 'f' (maximised) on the silo"),
            (p => p.Real("x", 1, Math.BitIncrement(2)).Minimize("f"), "1 to 2.0000000000000004"),
            (p => p.Real("x", 1, 2, log: true).Minimize("f"), "1 to 2, log"),
            (p => p.Real("x", 1, 2, step: 0.5).Minimize("f"), "step 0.5"),
            (p => p.Whole("x", 1, 2).Minimize("f"), "(whole, 1 to 2)"),
            (p => p.Choice("x", ("A", 1), ("B", 2)).Minimize("f"), "A = 1, B = 2"),
            (p => p.Real("x", 1, 2).Minimize("f").Condition("ok"), "constraint 1 is absent in the caller but 'ok'"),
            (p => p.Real("x", 1, 2).Flags("b", 8).Minimize("f"), "; and 3 more"),
        ];
        System.Globalization.CultureInfo.CurrentCulture = new("de-DE");

        Assert.Null(Difference(p => p.Real("x", 1, 2).Minimize("f")));
        Assert.All(cases, test => Assert.Contains(test.Expected, Difference(test.Silo)));
    }

    [Fact]
    public void Declarations_with_the_same_bounds_are_told_apart()
    {
        static ProblemBuilder Plain(ProblemBuilder p) => p.Wholes("v", 3, [0], [2]);
        Func<ProblemBuilder, ProblemBuilder>[] variants =
        [
            Plain,
            p => p.Permutation("v", 3),
            p => p.WholesOf("v", 3, [0, 2]),
            p => p.WholesOf("v", 3, [2, 0]),
            p => Plain(p).Unordered("v"),
            p => Plain(p).Sum("v", 3),
            p => Plain(p).Sum("v", 4),
            p => Plain(p).ActiveWhen("v", "a"),
            p => Plain(p).ActiveWhen("v", "a", 0),
            p => Plain(p).ActiveWhen("v", "b"),
            p => Plain(p).Guard("ok"),
        ];
        var shapes = Array.ConvertAll(variants, declare => ProblemShape.Of(
            declare(new ProblemBuilder("p").Flag("a").Flag("b").Minimize("f").Condition("ok")).Build()));

        Assert.All(shapes, shape => Assert.Single(shapes, other => ProblemShape.Difference(shape, other) is null));
    }

    private static string? Difference(Func<ProblemBuilder, ProblemBuilder> silo) => ProblemShape.Difference(
        ProblemShape.Of(new ProblemBuilder("p").Real("x", 1, 2).Minimize("f").Build()),
        ProblemShape.Of(silo(new ProblemBuilder("p")).Build()));
}
