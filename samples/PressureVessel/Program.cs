using MOoFA;

var result = Vessel.Solve(new SolverOptions { Seed = 1 });

Console.WriteLine("   cost  volume m³  mass kg  material        tanks  radius m  length m  shell mm  ends mm");
foreach (var bank in result.Thin(8))
{
    Console.WriteLine(
        $"{bank.Cost,7:F0} {bank.Volume,10:F1} {bank.Mass,8:F0}  {bank.Material,-15} {bank.Tanks,5} " +
        $"{bank.Radius,9:F3} {bank.Length,9:F3} {bank.ShellPlate,9} {bank.EndPlate,8}");
}
