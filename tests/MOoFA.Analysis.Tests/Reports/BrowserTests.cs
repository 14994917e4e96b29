using System.Globalization;
using static MOoFA.Analysis.Tests.Files.SampleRuns;

namespace MOoFA.Analysis.Tests.Reports;

public class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    [ChromiumFact]
    public async Task A_run_shows_its_knee_reference_history_and_designs()
    {
        SolverResult<Design> result = Solve(Bracket);
        await using OpenReport report = await chromium.OpenAsync(path =>
            result.SaveReport(path, new() { ReferenceFront = new double[][] { [0.1, 1], [1, 3], [4, 6] } }));

        Assert.Equal("Bracket", await report.TextAsync("h1"));
        Assert.Contains("1,500 evaluations · seed 7", await report.TextAsync("#facts summary"));
        Assert.Equal("Knee", await report.TextAsync("#design-title"));
        Assert.Equal(result.Knee().Objectives[0], await report.EvaluateAsync<double>("scatter.data.at(-2).x[0]"));
        Assert.Equal(3, (await report.TextsAsync("#scatter .trace:first-child .point")).Length);
        Assert.Equal(
            ["Mass ↓", "Stiffness ↑", "thickness", "bolts", "ribbed", "material"],
            await report.TextsAsync("#parallel .name"));
        Assert.Contains("Titanium", await report.TextsAsync("#parallel text"));
        Assert.Single(await report.TextsAsync("#convergence .js-line"));
        Assert.Equal(result.ToStartingPoints(), (await report.DownloadAsync()).ToStartingPoints(result.Definition));
    }

    [ChromiumFact]
    public async Task An_order_is_one_row_of_the_design()
    {
        SolverResult<Design> result = Rota();
        await using OpenReport report = await chromium.OpenAsync(path => result.SaveReport(path));

        Assert.Equal(["Time ↓", "Pay ↑", "order", "share[0]"], (await report.TextsAsync("#design th"))[..4]);
        Assert.Equal(
            string.Join(", ", result.Knee().GetWholes(0).ToArray()), await report.TextAsync("#design .order td"));
        Assert.Equal(result.ToStartingPoints(), (await report.DownloadAsync()).ToStartingPoints(result.Definition));
    }

    [ChromiumFact]
    public async Task A_box_on_ten_thousand_points_selects_every_point_inside_it()
    {
        FrontTable front = Sphere(10_000, 2);
        await using OpenReport report = await chromium.OpenAsync(path => FrontReport.Save(path, [front]));

        // What keeps the page quick is that its size does not follow the front's.
        Assert.InRange(await report.EvaluateAsync<int>("document.querySelectorAll('*').length"), 100, 2_500);
        await report.DragAsync("#scatter .nsewdrag", (0.3, 0.1), (0.8, 0.6));

        await AssertSelectionAsync(report, front, 0, 1);
        Assert.Equal(2, (await report.TextsAsync("#parallel .brush:not([height='0'])")).Length);
        await report.ClickAsync("#clear");
        Assert.Equal("10,000 of 10,000 designs", await report.TextAsync("#count"));
    }

    [ChromiumFact]
    public async Task Brushing_an_axis_filters_the_plot_and_the_table()
    {
        FrontTable front = Sphere(500, 2);
        await using OpenReport report = await chromium.OpenAsync(path => FrontReport.Save(path, [front]));

        await report.DragAsync("#parallel .axis:last-child .grip", (0.5, 0.2), (0.5, 0.5));

        await AssertSelectionAsync(report, front, 1);
        double[] ends = await report.FiltersAsync();
        double[] coloured = await report.EvaluateAsync<double[]>("scatter.data.slice(2, -2).flatMap(trace => trace.y)");
        Assert.NotEmpty(coloured);
        Assert.All(coloured, value => Assert.InRange(value, ends[0], ends[1]));
        await report.ClickAsync("#parallel .axis:last-child .grip");
        Assert.Equal("500 of 500 designs", await report.TextAsync("#count"));
    }

    [ChromiumFact]
    public async Task A_design_is_picked_by_a_click_and_a_filter_can_be_typed()
    {
        FrontTable front = Read("cost,mass\n0,10\n1,3\n4,1\n10,0\n");
        await using OpenReport report = await chromium.OpenAsync(path => FrontReport.Save(path, [front]));

        await report.Page.HoverAsync("#scatter .trace .point");
        await report.Page.WaitForExpressionAsync("document.querySelector('#design-title').textContent === 'Design 1'");
        await report.ClickAsync("#scatter .trace .point");
        await report.Page.WaitForSelectorAsync("#designs .picked:first-child");

        await report.Page.SelectAsync("#add-filter", "mass");
        await (await report.Page.WaitForSelectorAsync(".chip input")).EvaluateFunctionAsync("field => field.select()");
        await report.Page.TypeAsync(".chip input", "2");
        await report.Page.Keyboard.PressAsync("Enter");
        await report.SettleAsync();
        Assert.Equal(["1", "knee 2"], await report.TextsAsync("#designs td:first-child"));
    }

    [ChromiumFact]
    public async Task Zooming_in_draws_the_designs_that_overlapped()
    {
        FrontTable front = Sphere(10_000, 2);
        await using OpenReport report = await chromium.OpenAsync(path => FrontReport.Save(path, [front]));
        const string Drawn = "scatter.data.flatMap(trace => trace.x).filter(x => x > 0.6 && x < 0.7).length";
        int before = await report.EvaluateAsync<int>(Drawn);

        await report.Page.EvaluateExpressionAsync(
            "Plotly.relayout('scatter', { 'xaxis.range': [0.6, 0.7], 'yaxis.range': [0.7, 0.8] }).then(() => 0)");
        await report.SettleAsync();

        Assert.InRange(await report.EvaluateAsync<int>(Drawn), 4 * before, 1_500);
    }

    [ChromiumFact]
    public async Task Many_objectives_are_brushed_in_pairs()
    {
        FrontTable front = Sphere(2_000, 5);
        await using OpenReport report = await chromium.OpenAsync(path => FrontReport.Save(path, [front]));

        await report.DragAsync("#pairs .cell", (0.1, 0.4), (0.6, 0.9));

        Assert.Equal(10, (await report.TextsAsync("#pairs .cell")).Length);
        await AssertSelectionAsync(report, front, 0, 1);
    }

    [ChromiumFact]
    public async Task Three_objectives_are_in_3D_with_WebGL_and_in_pairs_without()
    {
        FrontTable front = Sphere(300, 3);
        await using (OpenReport plain = await chromium.OpenAsync(path => FrontReport.Save(path, [front])))
        {
            Assert.Equal(["All pairs", "One pair"], await plain.TextsAsync("#tabs button"));
        }

        await using OpenReport report = await chromium.OpenAsync(path => FrontReport.Save(path, [front]), webGl: true);
        await report.DragAsync("#parallel .axis:last-child .grip", (0.5, 0.2), (0.5, 0.5));

        Assert.Single(await report.TextsAsync("#space #scene canvas"));
        Assert.Equal(
            await AssertSelectionAsync(report, front, 2), await report.EvaluateAsync<int>("space.data[2].z.length"));
    }

    [ChromiumFact]
    public async Task Names_stay_text()
    {
        SolverResult result = Solve(Hostile);
        await using OpenReport report = await chromium.OpenAsync(path => result.SaveReport(path));

        Assert.False(await report.EvaluateAsync<bool>("window.broken === true"));
        Assert.Equal(result.Definition.Name, await report.TextAsync("h1"));
        Assert.Equal(HostileNames[0] + " (minimize)", await report.TextAsync("#scatter .xtitle"));
        Assert.Contains(HostileNames[2], await report.TextsAsync("#design th"));
        Assert.Equal(result.ToStartingPoints(), (await report.DownloadAsync()).ToStartingPoints(result.Definition));
    }

    [ChromiumFact]
    public async Task Fronts_are_matched_by_name_and_can_be_hidden_sorted_and_picked()
    {
        FrontTable ours = Read("x,cost (minimize),gain (maximize)\n1,1,10\n2,2,30\n3,4,35\n") with { Name = "ours" };
        FrontTable theirs = Read("gain,cost\n20,3\n5,0.5\n") with { Name = "theirs" };
        await using OpenReport report = await chromium.OpenAsync(path => FrontReport.Save(path, [ours, theirs]));

        await report.ClickAsync("#designs th:nth-child(3) button");
        Assert.Equal(["0.5", "1", "2", "3", "4"], await report.TextsAsync("#designs td:nth-child(3)"));
        await report.ClickAsync("#designs tbody tr:last-child");
        Assert.Equal("Design 3 of ours", await report.TextAsync("#design-title"));
        await report.ClickAsync("#legend input");
        Assert.Equal([[0.5, 5], [3, 20]], (await report.DownloadAsync()).ToPointSet().ToArrays());
    }

    [ChromiumFact]
    public async Task An_infeasible_run_of_one_objective_says_so()
    {
        await using OpenReport report = await chromium.OpenAsync(path => Solve(Impossible).SaveReport(path));

        Assert.Contains("no feasible design", await report.TextAsync(".warning"));
        Assert.Single(await report.TextsAsync("#designs tbody tr"));
    }

    [ChromiumFact]
    public async Task Figures_have_a_plot_for_each_panel()
    {
        FigurePanel panel = new("<b>P</b>", "seed 1", Sphere(50, 2), Sphere(20, 2));
        await using OpenReport report = await chromium.OpenAsync(path =>
            FigureReport.Save(path, "Figures", "Text", [new("One", [panel, panel]), new("Two", [panel])]));

        await report.Page.WaitForExpressionAsync("document.querySelectorAll('figure .trace').length === 6");
        Assert.Equal(Enumerable.Repeat("<b>P</b> seed 1", 3), await report.TextsAsync("figcaption"));
    }

    private static FrontTable Sphere(int count, int objectives)
    {
        var random = new Random(5);
        return FrontTable.FromPoints("Sphere", new PointSet(Enumerable.Range(0, count).Select(_ =>
        {
            double[] point = [.. Enumerable.Range(0, objectives).Select(_ => random.NextDouble())];
            return Array.ConvertAll(point, value => value / Math.Sqrt(point.Sum(part => part * part)));
        })));
    }

    /// <summary>Checks the count and the download against the filters shown, and returns the count.</summary>
    private static async Task<int> AssertSelectionAsync(OpenReport report, FrontTable front, params int[] filtered)
    {
        double[] ends = await report.FiltersAsync();
        Assert.Equal(2 * filtered.Length, ends.Length);
        double[][] inside = [.. front.ToPointSet().ToArrays().Where(point =>
            filtered.Index().All(axis => point[axis.Item] >= ends[2 * axis.Index]
                && point[axis.Item] <= ends[(2 * axis.Index) + 1]))];

        Assert.InRange(inside.Length, front.Count / 10, front.Count * 9 / 10);
        Assert.StartsWith(
            inside.Length.ToString("N0", CultureInfo.InvariantCulture) + " of", await report.TextAsync("#count"));
        Assert.Equal(inside, (await report.DownloadAsync()).ToPointSet().ToArrays());
        return inside.Length;
    }
}
