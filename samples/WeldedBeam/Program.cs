using MOoFA;
using MOoFA.Analysis;

var result = WeldedBeam.Solve(new SolverOptions { Seed = 1 });
var knee = result.Knee();

Console.WriteLine($"Found {result.Front.Count:N0} best trade-offs in {result.Evaluations:N0} evaluations.");
Console.WriteLine();
Console.WriteLine(" cost $  deflection in   weld  length  height  width");
foreach (var beam in result.Thin(8).Union([knee]).OrderBy(beam => beam.Cost))
{
    Console.WriteLine(
        $"{beam.Cost,7:F2} {beam.Deflection,14:F5} {beam.Weld,6:F3} {beam.WeldLength,7:F3} {beam.Height,7:F3} " +
        $"{beam.Width,6:F3}{(beam == knee ? "  <- knee" : "")}");
}

Console.WriteLine();
Console.WriteLine(result.Explain());

string report = Path.GetFullPath("artifacts/welded-beam.html");
result.SaveReport(report, new ReportOptions { Title = "Welded beam" });
Console.WriteLine();
Console.WriteLine($"To see them all, open {report}");
