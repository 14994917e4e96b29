namespace MOoFA.Analysis;

/// <summary>The mean and the five-number summary of a sample.</summary>
/// <param name="Count">The number of values.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Minimum">The smallest.</param>
/// <param name="LowerQuartile">The value a quarter of the way through them in order.</param>
/// <param name="Median">The value half of the way.</param>
/// <param name="UpperQuartile">The value three quarters of the way.</param>
/// <param name="Maximum">The largest.</param>
public readonly record struct Summary(
    int Count, double Mean, double Minimum, double LowerQuartile, double Median, double UpperQuartile, double Maximum)
{
    /// <summary>Summarises a sample, interpolating linearly between values as R and NumPy do by default.</summary>
    /// <param name="values">At least one value, and no NaN.</param>
    public static Summary Of(IEnumerable<double> values)
    {
        double[] sorted = [.. Statistics.Checked(values, nameof(values)).Order()];
        return new Summary(sorted.Length, sorted.Average(), At(0), At(0.25), At(0.5), At(0.75), At(1));

        double At(double share)
        {
            double place = share * (sorted.Length - 1);
            double below = sorted[(int)place];
            double above = sorted[(int)Math.Ceiling(place)];
            return below == above ? below : double.Lerp(below, above, place % 1);
        }
    }
}
