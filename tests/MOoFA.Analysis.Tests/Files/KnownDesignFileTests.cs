using System.Text;
using static MOoFA.Analysis.Tests.Files.SampleRuns;

namespace MOoFA.Analysis.Tests.Files;

public class KnownDesignFileTests
{
    private static readonly ProblemDefinition Tuning = new ProblemBuilder("Tuning")
        .Real("rate", 0.01, 0.3).ActiveWhen("rate", "solver", 0)
        .Choice("solver", ("Sgd", 0), ("Adam", 1))
        .Minimize("Loss").Minimize("Time")
        .Build();

    private static readonly ProblemDefinition Plank =
        new ProblemBuilder("Plank").Real("width", 1, 9).Flag("oiled").Minimize("Cost").Constraint(
            "Sag", atMost: 2).Build();

    [Fact]
    public void Fronts_of_every_kind_of_variable_come_back_from_both_formats()
    {
        foreach (SolverResult<Design> result in
            new[] { Rota(), Solve(Bracket), Solve(Hostile), Solve(Impossible), Solve(new Undefined()),
                Solve(new Shaky()) })
        {
            var csv = new StringWriter();
            var json = new MemoryStream();
            result.WriteCsv(csv);
            result.WriteJson(json);
            double[][] rows = [.. result.Designs.SelectMany(design => Enumerable.Repeat<double[]>(
                [.. design.Variables, .. design.Objectives, .. design.Constraints], Math.Max(1, design.Measurements)))];
            Assert.Equal(result.Definition.Name == "Shaky", rows.Length > result.Designs.Count);
            Assert.All([csv.ToString(), Encoding.UTF8.GetString(json.ToArray())], text =>
            {
                Assert.Equal(rows, Rows(Known(text, result.Definition)));
                Assert.Equal(rows, Rows(Read(text).ToKnownDesigns(result.Definition)));
            });
        }
    }

    [Theory]
    [InlineData(OtherToolsTests.Optuna, "3 unfinished")]
    [InlineData(OtherToolsTests.Ax, "2 unfinished")]
    public void Tables_of_trials_give_those_that_completed(string text, string note)
    {
        KnownDesigns known = Known(text, Tuning);

        Assert.Equal(["rate", "solver", "Loss", "Time"], known.Names);
        Assert.Equal([[0.125, 0, 1.5, -20], [0.01, 1, 2, 0.25], [0.25, 0, 0.5, -50]], Rows(known));
        Assert.StartsWith($"old.csv: {note}", Assert.Single(known.Notes));
    }

    [Fact]
    public void Numbered_objectives_go_in_order_and_attributes_serve_as_constraints()
    {
        ProblemDefinition problem = new ProblemBuilder("P")
            .Reals("x", 2, [0], [9]).Minimize("Duration").Maximize("Gain").Constraint("Heat", atMost: 1).Build();

        KnownDesigns known = Known(
            "number,values_0,values_1,duration,params_x_0,params_x_1,user_attrs_heat,state\n0,1,2,99,3,4,5,COMPLETE",
                problem);

        Assert.Equal([[3, 4, 1, 2, 5]], Rows(known));
        Assert.Contains("'Duration', 'Gain' are taken from 'values_0', 'values_1'", Assert.Single(known.Notes));
    }

    [Fact]
    public void Chosen_columns_stand_for_objectives_of_other_names() => Assert.Equal(
        [[2, 1, 7, 0]], Rows(Known("width,oiled,price,sag\n2,1,7,0\n", Plank, new() { Columns = ["price"] })));

    [Fact]
    public void A_spreadsheet_may_have_other_columns_and_rows_that_no_longer_fit()
    {
        KnownDesigns known = Known(
            "Tests of May\nwho;SAG;Cost;Width ;oiled;hours\n"
                + "AB;2,5;10;1,5;TRUE;\nCD;1;20;12;FALSE;3\nCD;1;30;;0;n/a\nEF;1;40;9;0;\n",
            Plank);

        Assert.Equal([[1.5, 1, 10, 2.5], [9, 0, 40, 1]], Rows(known));
        Assert.Contains(
            "old.csv: 2 rows were left out. Line 4 has '12' for 'width', which takes a number from 1 to 9.",
            known.Notes);
    }

    [Theory]
    [InlineData("2 0 1,011,Day Night")]
    [InlineData("\"[2, 0, 1]\",\"[False, True, True]\",\"('Day', 'Night')\"")]
    [InlineData("\"2,0,1\",0 1 1,4 2")]
    public void A_vector_may_stand_in_one_cell(string cells)
    {
        ProblemDefinition problem = new ProblemBuilder("P")
            .Permutation("order", 3).Flags("open", 3).Sum("open", 2).Choices("shift", 2, ("Day", 4), ("Night", 2))
            .Minimize("f").Build();

        KnownDesigns known = Known($"order,open,shift,f\n{cells},7.5\n0 0 1,110,Day Day,8.5\n", problem);

        Assert.Equal([[2, 0, 1, 0, 1, 1, 4, 2, 7.5]], Rows(known));
        Assert.Contains("has 0 twice", Assert.Single(known.Notes));
        Assert.Contains(
            "a list of 3",
            Assert.Throws<FrontFormatException>(() => Known("order,open,shift,f\n0 1,110,4 4,1.5", problem)).Message);
    }

    [Theory]
    [InlineData("oiled,Cost,Sag\n1,2,3\n", null, "the variable 'width'")]
    [InlineData("width,oiled,Sag\n1,1,3\n", null, "the objective 'Cost'")]
    [InlineData("width,oiled,Cost\n1,1,3\n", null, "the constraint 'Sag'")]
    [InlineData("width,oiled,Cost,Sag\n1,1,3,1\n2,1,,1\n", 3, "'Cost' is empty")]
    [InlineData("width,oiled,Cost,Sag\n1,1,3,1\n2 m,1,4,1\n", 3, "'2 m' for 'width'")]
    [InlineData("test,width,oiled,Cost,Sag\na,1,1,3,1\nb,3,1,5,1\nMean,2,1,4,1\n", 4, "summary")]
    public void A_missing_column_or_a_faulty_cell_is_named(string text, int? line, string cause)
    {
        FrontFormatException error = Assert.Throws<FrontFormatException>(() => Known(text, Plank));

        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void A_run_puts_them_on_its_front_and_repeats_the_notes()
    {
        KnownDesigns known = Known(
            "thickness,bolts,ribbed,material,Mass,Stiffness,Stress,Fits\n"
                + "0.01,3,true,Steel,-1,99,1,true\n0.01,3,true,Oak,-2,99,1,true",
            Bracket.Describe());

        SolverResult<Design> result =
            Solver.Solve(Bracket, new() { Seed = 1, MaxEvaluations = 50, KnownDesigns = known });

        Assert.Equal([-1, 99], Assert.Single(result.Designs).Objectives.ToArray());
        Assert.Contains(result.Notes, note => note.Contains("'Oak'"));
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_but_never_crashes() =>
        Damage.NeverCrashes(OtherToolsTests.Optuna, text => Known(text, Tuning));

    internal static KnownDesigns Known(string text, ProblemDefinition problem, FrontReadOptions? options = null) =>
        FrontTable.ReadKnownDesigns(new MemoryStream(Encoding.UTF8.GetBytes(text)), "old.csv", problem, options);

    internal static double[][] Rows(KnownDesigns known) => [.. known.Rows.Select(row => row.ToArray())];

    private sealed class Undefined : IProblem
    {
        public ProblemDefinition Describe() =>
            new ProblemBuilder("Undefined").Real("x", 0, 1).Minimize("f").Constraint("g", atLeast: 2).Build();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints) =>
            (objectives[0], constraints[0]) = (double.NaN, variables[0]);
    }

    private sealed class Shaky : IProblem
    {
        private readonly Random _noise = new(1);

        public ProblemDefinition Describe() =>
            new ProblemBuilder("Shaky").Real("x", 0, 1).Minimize("f").Minimize("g").Noisy("g").Build();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints) =>
            (objectives[0], objectives[1]) = (variables[0], (0.2 * _noise.NextDouble()) - variables[0]);
    }
}
