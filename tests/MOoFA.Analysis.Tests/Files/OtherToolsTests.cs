using static MOoFA.Analysis.Tests.Files.SampleRuns;

namespace MOoFA.Analysis.Tests.Files;

public class OtherToolsTests
{
    public const string Optuna = """
        ,number,values_loss,values_time,duration,params_rate,params_solver,user_attrs_m,system_attrs_constraints,state
        0,0,1.5,-20.0,0 days 00:00:00.250000,0.125,sgd,"{'a': 1, 'b': 2}","(-1.0, 0.0)",COMPLETE
        1,1,0.0,-99.0,0 days 00:00:02.250000,0.5,sgd,,,PRUNED
        2,2,,,0 days 00:00:04.250000,0.5,sgd,"Traceback:

        # line 3",,FAIL
        3,3,2.0,0.25,0 days 00:00:06.250000,,adam,7,"(-1.0, -2.0)",COMPLETE
        4,4,0.5,-50.0,0 days 00:00:08.250000,0.25,sgd,,"(-1.0, 1e-05)",COMPLETE
        5,5,,,,,,,,WAITING
        """;

    public const string Ax = """
        trial_index,arm_name,trial_status,generation_node,loss,time,is_feasible,rate,solver
        0,0_0,COMPLETED,Sobol,1.5,-20.0,True,0.125,sgd
        1,1_0,EARLY_STOPPED,Sobol,0.0,-99.0,True,0.5,sgd
        2,2_0,ABANDONED,Sobol,,,,0.5,sgd
        3,3_0,COMPLETED,MBM,2.0,0.25,True,,adam
        4,4_0,COMPLETED,MBM,0.5,-50.0,False,0.25,sgd
        """;

    private const string Solutions = """
        [{"variables": [0.5, [false, true], [1, 0, 2], "oak"], "objectives": [1.5, -20], "constraints": [-1]},
         {"variables": [0.75, [true, true], [2, 1, 0], "ash"], "objectives": [2, 0.25], "constraints": [0]}
        """;

    private static readonly double[][] Expected = [[1.5, -20], [2, 0.25]];

    [Fact]
    public void Optuna_gives_its_complete_and_feasible_trials()
    {
        FrontTable table = Read(Optuna, new() { Maximize = ["time"] });

        Assert.Equal(Expected, table.ToPointSet().ToArrays());
        Assert.Equal(
            [("values_loss", false), ("values_time", true)], table.Objectives.Select(f => (f.Name, f.Maximize)));
        Assert.Equal(["params_rate", "params_solver"], table.Variables.Select(column => column.Name));
        Assert.Contains("3 unfinished trials were left out: 'PRUNED', 'FAIL', 'WAITING'.", table.Notes);
        Assert.Contains("1 infeasible design was left out.", table.Notes);
    }

    [Theory]
    [InlineData("number\tvalues_0\tvalues_1\tdatetime_start\tduration\tstate\n"
        + "0\t1.5\t-20\t2025-01-07 08:00\t0 days 00:01\tCOMPLETE\n"
        + "1\t2\t0.25\t2025-01-07 08:01\t0 days 00:01\tTrialState.COMPLETE\n")]
    [InlineData(",number,values,values,params,state\n,,0,1,x,\n"
        + "0,0,1.5,-20,7,COMPLETE\n1,1,0,0,7,PRUNED\n2,2,2,0.25,7,COMPLETE")]
    [InlineData("STATE,PARAMS_X,VALUES_0,VALUES_1,\nCOMPLETE,7,1.5,-20,0\nPRUNED,7,0,0,1\nCOMPLETE,7,2,0.25,2\n")]
    [InlineData("values_0;values_1;params_x\n1,5;-20;7\n2;0,25;8\n")]
    [InlineData("Number,State,a,b,Param x,UserAttribute y\n"
        + "0,COMPLETE,1.5,-20,7,1\n1,FAIL,,,7,\n2,COMPLETE,2,0.25,7,1\n")]
    [InlineData("a,b,Status\n1.5,-20,completed\n,,failed\n0,0,running\n2,0.25,completed\n")]
    public void Other_shapes_of_a_table_of_trials(string text) =>
        Assert.Equal(Expected, Read(text).ToPointSet().ToArrays());

    [Fact]
    public void Ax_needs_its_objectives_chosen()
    {
        FrontTable table = Read(Ax, new() { Columns = ["loss", "time"] });

        Assert.Equal(Expected, table.ToPointSet().ToArrays());
        Assert.Equal(["rate", "solver"], table.Variables.Select(column => column.Name));
        Assert.Contains("2 unfinished trials were left out: 'EARLY_STOPPED', 'ABANDONED'.", table.Notes);
        Assert.Contains(
            "from 'loss', 'time', 'rate', 'solver'", Assert.Throws<FrontFormatException>(() => Read(Ax)).Message);
    }

    [Theory]
    [InlineData("a (minimize),state\n1,Complete\n2,Running\n")]
    [InlineData("a,state\n1,Complete\n2,Ohio\n")]
    public void A_variable_named_state_leaves_nothing_out(string text) => Assert.Equal(2, Read(text).Count);

    [Theory]
    [InlineData("number,value,state\n0,1,COMPLETE\n1,,COMPLETE\n", 3, "'value' is empty")]
    [InlineData("values_0,params_x\n1,2\n,3\n", 3, "'values_0' is empty")]
    [InlineData("number,value,state\n0,1,COMPLETE\n1,2,\n", 3, "state is empty")]
    [InlineData("number,value,state\n0,1,COMPLETE\n1,2", 3, "this row has 2")]
    [InlineData("number,value,state\n0,,FAIL\n", null, "no trial is complete")]
    [InlineData("# Variables=1\n# Objectives=2\n0,1 1.0 2.0\n1,0 3.0\n", 4, "this row has 2")]
    [InlineData("# Variables=2\n# Objectives=2\n0,1 1.0 2.0\n", 3, "declare 2 variables")]
    [InlineData("[{\"objectives\": [1, 2]},\n{\"objectives\": [1, null]}]", 2, "a number is needed")]
    [InlineData("[{\"objectives\": [1, 2]},\n{\"variables\": []}]", 2, "has no 'objectives'")]
    public void Faults_name_their_line(string text, int? line, string cause)
    {
        FrontFormatException error = Assert.Throws<FrontFormatException>(() => Read(text));

        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Line);
    }

    [Theory]
    [InlineData("3,1,0,2", "0,1,2,3")]
    [InlineData("1,0", "0,1")]
    [InlineData("0110", "1000")]
    [InlineData("11011011011011011011011", "10000000000000000000001")]
    [InlineData("4", "1,234,567")]
    [InlineData("rO0ABQ==", "-")]
    public void A_variable_of_the_MOEA_Framework_is_one_cell(string first, string second)
    {
        FrontTable table = Read(
            $"# NumberOfVariables=2\n# NumberOfObjectives=2\n0.5 {first} 1.5 -20.0\n0.25 {second} 2.0 0.25\n#\n");

        Assert.Equal(Expected, table.ToPointSet().ToArrays());
        Assert.Equal([0.5, 0.25], table.Variables[0].Values);
        Assert.Equal((first, second), (table.Variables[1].Format(0), table.Variables[1].Format(1)));
        Assert.Empty(table.Notes);
    }

    [Theory]
    [InlineData("LessThanOrEqual(\"Load\",4.0,0.0)", 2)]
    [InlineData("LessThan(4.0,0.0)", 1)]
    [InlineData("GreaterThan(3.5,1.0E-9)", 2)]
    [InlineData("Equal(3.5,0.5)", 2)]
    [InlineData("Between(3.5,4.5,0.0)", 1)]
    [InlineData("Outside(3.5,4.5,0.0)", 2)]
    [InlineData("!org.example.Own", 3)]
    public void The_MOEA_Framework_states_names_directions_and_limits(string constraint, int feasible)
    {
        FrontTable table = Read($"""
            # NumberOfVariables=1
            # NumberOfObjectives=2
            # NumberOfConstraints=1
            # Objective.1.Definition=Minimize("MaximizeNot")
            # Objective.2.Definition=Maximize
            # Constraint.1.Definition={constraint}
            //NFE=100
            0.1 1.0 1.0 3.0
            0.2 2.0 2.0 4.0
            0.3 3.0 3.0 5.0
            #
            """);

        Assert.Equal([("MaximizeNot", false), ("f2", true)], table.Objectives.Select(f => (f.Name, f.Maximize)));
        Assert.Equal(feasible, table.Count);
        Assert.Single(table.Notes);
    }

    [Fact]
    public void Platypus_saves_a_list_of_solutions()
    {
        FrontTable table = Read(Solutions + "]");

        Assert.Equal(Expected, table.ToPointSet().ToArrays());
        Assert.Equal(["0.5", "01", "1 0 2", "oak"], table.Variables.Select(column => column.Format(0)));
        Assert.Contains("no known limit for 'g1'", Assert.Single(table.Notes));
    }

    [Theory]
    [InlineData("\"MINIMIZE\", \"MAXIMIZE\"")]
    [InlineData("-1, 1")]
    public void Platypus_saves_an_algorithm_with_its_problem(string directions)
    {
        FrontTable table = Read($$"""
            {"algorithm": {"name": "NSGAII", "nfe": 100},
             "problem": {"name": "Problem", "function": null, "directions": [{{directions}}], "constraints": ["<=0"]},
             "result": {{Solutions}}, {"variables": [0, [], [], ""], "objectives": [0, 9], "constraints": [0.5]}]}
            """);

        Assert.Equal(Expected, table.ToPointSet().ToArrays());
        Assert.Equal([false, true], table.ToPointSet().Maximize);
    }

    [Theory]
    [InlineData("1 4\n2 3\n\n\n5 6\n")]
    [InlineData("# run 1\n1 4\n# 9 9\n2 3\n# run 2\n5 6\n")]
    [InlineData("a,b\n1,4\n2,3\n,\n5,6\n")]
    [InlineData("a (minimize),b (minimize)\n1,4\n2,3\n# seed: 2\na (minimize),b (minimize)\n\n5,6\n")]
    [InlineData("run,a,b\n1,1,4\n2,5,6\n1,2,3\n")]
    [InlineData("# Objectives = 2\n//NFE=1\n1 4\n2 3\n#\n//NFE=2\n5 6\n#\n")]
    [InlineData("[[[1, 4], [2, 3]], [[5, 6]]]")]
    [InlineData("[[{\"objectives\": [1, 4]}, {\"objectives\": [2, 3]}], [{\"objectives\": [5, 6]}]]")]
    public void Runs_are_kept_apart_or_else_noted(string text)
    {
        IReadOnlyList<FrontTable> runs =
            FrontTable.ReadRuns(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)), "f");

        Assert.Equal([[[1, 4], [2, 3]], [[5, 6]]], runs.Select(run => run.ToPointSet().ToArrays()));
        Assert.Equal(["f, run 1", "f, run 2"], runs.Select(run => run.Name));
        Assert.Equal(3, Read(text).Count);
        Assert.Contains(Read(text).Notes, note => note.Contains("2 runs") && note.Contains("--runs"));
    }

    [Theory]
    [InlineData("1 4\r\r\n2 3\r\r\n5 6\r\r\n")]
    [InlineData("a,b\n\n1,4\n#9,n/a\n2,3\n5,6\n\n")]
    public void Doubled_line_ends_and_rows_that_are_commented_out_are_no_runs(string text) =>
        Assert.Empty(Read(text).Notes);

    [Theory]
    [InlineData(Optuna)]
    [InlineData(Ax)]
    [InlineData("{\"problem\": {\"directions\": [1, -1], \"constraints\": [\"<=0\"]}, \"result\": " + Solutions + "]}")]
    [InlineData("# Variables=1\n# Objectives=2\n# Constraints=1\n# Constraint.1.Definition=Equal(0,0)\n"
        + "1,0 1 2 0\n#\n0,1 2 1 0\n#\n")]
    public void A_damaged_file_is_read_or_refused_but_never_crashes(string text) =>
        Damage.NeverCrashes(
            text, damaged => Read(damaged, new() { Columns = text == Ax ? ["loss"] : [] }).ToPointSet());
}
