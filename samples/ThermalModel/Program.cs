// The program that samples/Simulator drives. It prints the steady rise in temperature of an aluminium heat sink, in
// kelvins. Like a real simulator it is slow, and it crashes or hangs now and then.
const double Watts = 40;
const double Conductivity = 200;
const double Side = 0.08;

if (args.Length != 3
    || !int.TryParse(args[0], out int fins)
    || !double.TryParse(args[1], out double height)
    || !double.TryParse(args[2], out double thickness))
{
    Console.Error.WriteLine("Usage: ThermalModel <fins> <height in metres> <thickness in metres>");
    return 2;
}

double luck = Random.Shared.NextDouble();
Thread.Sleep(luck < 0.02 ? 60_000 : Random.Shared.Next(20, 400));
if (luck > 0.97)
{
    Console.Error.WriteLine("The mesh could not be built.");
    return 1;
}

// Fins that overlap leave a negative gap, whose square root is NaN.
double gap = (Side - (fins * thickness)) / (fins - 1);
double transfer = 40 * Math.Tanh(Math.Pow(Math.Sqrt(gap / 0.004), 3));
double slenderness = height * Math.Sqrt(2 * transfer / (Conductivity * thickness));
double finArea = 2 * fins * height * Side * Math.Tanh(slenderness) / slenderness;
Console.WriteLine(Watts / (transfer * (finArea + ((fins - 1) * gap * Side))));
return 0;
