using MOoFA.Testing;
using static MOoFA.Problems.Tests.Evaluation;

namespace MOoFA.Problems.Tests;

public class DefinitionTests
{
    public static TheoryData<string> Evaluated { get; } =
    [
        "ZDT1", "ZDT2", "ZDT3", "ZDT4", "ZDT6", "DTLZ2", "DTLZ3", "DTLZ4", "DTLZ5", "DTLZ6", "DTLZ7",
        "Kursawe", "BNH", "TNK", "OSY", "Welded_Beam",
        "MW1", "MW2", "MW3", "MW4", "MW5", "MW6", "MW7", "MW8", "MW9", "MW10", "MW11", "MW12", "MW13", "MW14",
        "C1DTLZ1", "C2DTLZ2", "C3DTLZ1", "C3DTLZ4",
        "DC1DTLZ1", "DC1DTLZ3", "DC2DTLZ1", "DC2DTLZ3", "DC3DTLZ1", "DC3DTLZ3",
    ];

    public static TheoryData<string> Zdt { get; } = ["ZDT1", "ZDT2", "ZDT3", "ZDT4", "ZDT6"];

    [ReferenceDataTheory]
    [MemberData(nameof(Evaluated))]
    public void Objectives_and_feasibility_match_pymoo(string file)
    {
        double[][] inputs = ReferenceData.Read($"evaluations/{file}.x");
        Benchmark benchmark = Benchmarks.Get(file == "Kursawe" ? "KUR" : file, inputs[0].Length);

        var ours = inputs.Select(x => benchmark.Evaluate(x)).ToArray();

        AssertClose(
            ReferenceData.Read($"evaluations/{file}.f").SelectMany(row => row), ours.SelectMany(row => row.Objectives));
        Assert.Equal(
            benchmark.Definition.Constraints.Count > 0
                ? ReferenceData.Read($"evaluations/{file}.cv").Select(row => row[0] == 0)
                : inputs.Select(_ => true),
            ours.Select(row => row.IsFeasible));
    }

    [Theory]
    [InlineData("SCH", new[] { 3.0 }, new[] { 9.0, 1 }, true)]
    [InlineData("FON", new[] { 0.0, 0, 0 }, new[] { 1 - (1 / Math.E), 1 - (1 / Math.E) }, true)]
    [InlineData("POL", new[] { 1.0, 2 }, new[] { 1.0, 25 }, true)]
    [InlineData("SRN", new[] { -2.0, 3 }, new[] { 22.0, -22 }, true)]
    [InlineData("SRN", new[] { 0.0, 3 }, new[] { 10.0, -4 }, false)]
    [InlineData("SRN", new[] { 0.0, 16 }, new[] { 231.0, -225 }, false)]
    [InlineData("Hyperboloid", new[] { 1, 0.5, 0.3, -0.4 }, new[] { 1, 0.5 }, true)]
    [InlineData("Hyperboloid", new[] { 1, 0.5, 0, 0 }, new[] { 1, 0.5 }, false)]
    [InlineData("DTLZ1", new[] { 0.2, 0.25, 0.5, 0.6 }, new[] { 0.05, 0.15, 0.8 }, true)]
    [InlineData("DTLZ1", new[] { 0.2, 0.25, 0.5, 0.5 }, new[] { 0.0125, 0.0125, 0.075, 0.4 }, true)]
    [InlineData("DTLZ2", new[] { 1.0 / 3, 1 }, new[] { 1.25 * 0.8660254037844386, 0.625 }, true)]
    [InlineData("C1-DTLZ3", new[] { 0, 0, 0.6 }, new[] { 2.0, 0, 0 }, true)]
    [InlineData("C1-DTLZ3", new[] { 0, 0, 0.7 }, new[] { 5.0, 0, 0 }, false)]
    [InlineData("C1-DTLZ3", new[] { 0, 0, 0.8 }, new[] { 10.0, 0, 0 }, true)]
    [InlineData("C3-DTLZ1", new[] { 0.5, 0.5, 0.5 }, new[] { 0.125, 0.125, 0.25 }, false)]
    [InlineData("DC2-DTLZ1", new[] { 0, 0, 0.6 }, new[] { 0.0, 0, 1 }, true)]
    [InlineData("DC2-DTLZ1", new[] { 0, 0, 0.8 }, new[] { 0.0, 0, 5 }, false)]
    [InlineData("MW11", new[] { 1, 0.75, 0.9375 }, new[] { 1.0, 1 }, true)]
    [InlineData("MW11", new[] { 1.4142135623730951, 0, 0.75 }, new[] { 1.4904851942813973, 0 }, false)]
    public void Worked_points_have_their_values(string name, double[] x, double[] objectives, bool feasible)
    {
        var actual = Benchmarks.Get(name, x.Length, objectives.Length).Evaluate(x);
        AssertClose(objectives, actual.Objectives);
        Assert.Equal(feasible, actual.IsFeasible);
    }

    [Theory]
    [MemberData(nameof(Zdt))]
    public void The_documented_optimal_line_is_inside_the_box_and_gives_the_whole_front(string name)
    {
        foreach (int n in new[] { 2, 3, 10, 30 })
        {
            Benchmark plain = Benchmarks.Get(name, n);
            Benchmark shifted = Benchmarks.Get($"{name}-shifted", n);
            Benchmark rotated = Benchmarks.Get($"{name}-rotated", n);
            double[] origin = Origin(n);
            double[] axis =
                [.. Enumerable.Range(0, n).Select(j => Math.Sqrt(2.0 / n) * Math.Cos(Math.PI * (j + 0.5) / (2 * n)))];
            for (int step = 0; step <= 50; step++)
            {
                double t = step / 50.0;
                double[] expected = plain.Evaluate([t, .. new double[n - 1]]).Objectives;
                var moved = shifted.Evaluate([t, .. origin[1..]]);
                var turned =
                    rotated.Evaluate([.. origin.Zip(axis, (o, q) => o + ((t - 0.5) * Math.Min(1, 0.4 / axis[0]) * q))]);

                Assert.True(moved.IsFeasible && turned.IsFeasible);
                AssertClose(expected, moved.Objectives);

                // ZDT6 takes the fourth root of the rounding error.
                AssertClose(expected, turned.Objectives, name == "ZDT6" ? 5e-3 : 1e-7);
            }
        }
    }

    [Fact]
    public void In_a_rotated_problem_every_variable_moves_both_objectives()
    {
        Benchmark rotated = Benchmarks.Get("ZDT1-rotated");
        double[] optimum = rotated.Evaluate(Origin(30)).Objectives;
        Assert.All(Enumerable.Range(0, 30), i =>
        {
            double[] x = Origin(30);
            x[i] += 0.1;
            double[] f = rotated.Evaluate(x).Objectives;
            Assert.True(f[0] > optimum[0] && f[1] > 1 - Math.Sqrt(f[0]) + 0.01);
        });
    }

    [Theory]
    [MemberData(nameof(ReferenceFrontTests.Names), MemberType = typeof(ReferenceFrontTests))]
    public void Each_problem_solves_to_designs_that_evaluate_to_their_objectives(string name)
    {
        Benchmark benchmark = Benchmarks.Get(name);
        SolverResult<Design> result = benchmark.Solve(new SolverOptions { Seed = 1, MaxEvaluations = 1_500 });

        Assert.Equal(0, result.FailedEvaluations);
        Assert.All(result.Front, design =>
            Assert.Equal(design.Objectives.ToArray(), benchmark.Evaluate(design.Variables.ToArray()).Objectives));
    }

    private static double[] Origin(int n) =>
        [.. Enumerable.Range(1, n).Select(i => 0.2 + (0.6 * (i * (Math.Sqrt(5) - 1) / 2 % 1)))];
}
