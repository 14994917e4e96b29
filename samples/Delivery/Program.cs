using MOoFA;
using MOoFA.Analysis;

const string Usage = "Usage: Delivery [stops.csv]. The columns are name, x, y and parcels, and the depot comes first.";
if (args is [_, _, ..] or [""] or ["-h" or "--help"])
{
    Console.Error.WriteLine(Usage);
    return 2;
}

Round round;
try
{
    round = args is [string path] ? StopsFile.Read(path) : StopsFile.ReadDefault();
}
catch (Exception error)
    when (error is FrontFormatException or InvalidDataException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    Console.Error.WriteLine(Usage);
    return 1;
}

var result = Delivery.Solve(round, new SolverOptions { Seed = 1 });

Console.WriteLine($"distance    ride  stops after {round.Depot.Name}");
foreach (var plan in result.Thin(6))
{
    string stops = string.Join(" > ", plan.Order.ToArray().Select(stop => round.Stops[stop].Name));
    Console.WriteLine($"{plan.Distance,8:F1} {plan.Ride,7:F1}  {stops}");
}

return 0;
