using MOoFA;

/// <summary>An asset's expected yearly return, its sensitivity to the market, and its own volatility.</summary>
internal sealed record Asset(string Name, double Return, double Beta, double OwnVolatility);

internal sealed record Market(Asset[] Assets, double Volatility, double LargestShare);

/// <summary>Splits a fund between assets that are known only at run time, trading risk against return.</summary>
internal static partial class Portfolio
{
    // The search sets a stake for each asset. Dividing by their total makes the shares add up to 1.
    [Derived]
    private static double Total([Bounds(0, 1, LengthFrom = nameof(Market.Assets))] ReadOnlySpan<double> stakes)
    {
        double total = 0;
        foreach (double stake in stakes)
        {
            total += stake;
        }

        return total;
    }

    [Objective]
    private static double Risk([Context] Market market, ReadOnlySpan<double> stakes, double total)
    {
        double beta = 0;
        double ownVariance = 0;
        for (int i = 0; i < stakes.Length; i++)
        {
            double own = stakes[i] * market.Assets[i].OwnVolatility;
            beta += stakes[i] * market.Assets[i].Beta;
            ownVariance += own * own;
        }

        return Math.Sqrt(beta * beta * market.Volatility * market.Volatility + ownVariance) / total;
    }

    [Objective(Maximize = true)]
    private static double Return(Market market, ReadOnlySpan<double> stakes, double total)
    {
        double sum = 0;
        for (int i = 0; i < stakes.Length; i++)
        {
            sum += stakes[i] * market.Assets[i].Return;
        }

        return sum / total;
    }

    [Constraint(AtMost = 0)]
    private static double Concentration(Market market, ReadOnlySpan<double> stakes, double total)
    {
        double largest = 0;
        foreach (double stake in stakes)
        {
            largest = Math.Max(largest, stake);
        }

        return largest / total - market.LargestShare;
    }
}
