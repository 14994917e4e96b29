using MOoFA;

/// <summary>An asset's expected yearly return, its sensitivity to the market, and its own volatility.</summary>
internal sealed record Asset(string Name, double Return, double Beta, double OwnVolatility);

internal sealed record Market(Asset[] Assets, double Volatility, double LargestShare);

/// <summary>Splits a fund between assets that are known only at run time, trading risk against return.</summary>
internal static partial class Portfolio
{
    [Objective]
    private static double Risk(
        [Context] Market market,
        [Bounds(0, 0, UpperFrom = nameof(Market.LargestShare), LengthFrom = nameof(Market.Assets), Sum = 1)]
        ReadOnlySpan<double> shares)
    {
        double beta = 0;
        double ownVariance = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            double own = shares[i] * market.Assets[i].OwnVolatility;
            beta += shares[i] * market.Assets[i].Beta;
            ownVariance += own * own;
        }

        return Math.Sqrt(beta * beta * market.Volatility * market.Volatility + ownVariance);
    }

    [Objective(Maximize = true)]
    private static double Return(Market market, ReadOnlySpan<double> shares)
    {
        double sum = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            sum += shares[i] * market.Assets[i].Return;
        }

        return sum;
    }
}
