using MOoFA;

// Illustrative figures. A real program would load them from a file or a service.
var market = new Market(
    [
        new("Bills", 0.020, 0.00, 0.005),
        new("Bonds", 0.035, 0.10, 0.050),
        new("Gold", 0.040, 0.05, 0.150),
        new("Property", 0.060, 0.70, 0.120),
        new("Stocks", 0.075, 1.00, 0.030),
        new("Emerging", 0.095, 1.20, 0.140),
    ],
    Volatility: 0.16,
    LargestShare: 0.5);

var result = Portfolio.Solve(market, new SolverOptions { Seed = 1 });

Console.WriteLine($"   risk  return {string.Concat(market.Assets.Select(asset => $"{asset.Name,9}"))}");
foreach (var mix in result.Thin(8))
{
    string shares = string.Concat(mix.Shares.ToArray().Select(share => $"{share,9:P0}"));
    Console.WriteLine($"{mix.Risk,7:P1} {mix.Return,7:P1} {shares}");
}
