/// <summary>Stands in for a real simulator: it is slow, it crashes now and then, and some shapes give no answer.</summary>
internal static class ThermalModel
{
    private const double Watts = 40;
    private const double Conductivity = 200;
    private const double Side = 0.08;

    /// <summary>The steady rise in temperature of an aluminium heat sink, in kelvins. Sizes are in metres.</summary>
    public static double Run(int fins, double height, double thickness)
    {
        Thread.Sleep(100);
        if (Random.Shared.NextDouble() < 0.05)
        {
            throw new IOException("The simulator crashed.");
        }

        // Fins that overlap leave a negative gap, whose square root is NaN.
        double gap = (Side - (fins * thickness)) / (fins - 1);
        double transfer = 40 * Math.Tanh(Math.Pow(Math.Sqrt(gap / 0.004), 3));
        double slenderness = height * Math.Sqrt(2 * transfer / (Conductivity * thickness));
        double finArea = 2 * fins * height * Side * Math.Tanh(slenderness) / slenderness;
        return Watts / (transfer * (finArea + ((fins - 1) * gap * Side)));
    }
}
