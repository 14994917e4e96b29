namespace MOoFA;

/// <summary>The arithmetic of a grid, and of sums on one. The generator compiles this file too.</summary>
internal static class StepGrid
{
    // A few units in the last place, relative to a number's size.
    private const double Rounding = 1e-15;

    /// <summary>Lets 0.3 count as three steps of 0.1, although the quotient rounds to just below 3.</summary>
    public static double CountSteps(double lower, double upper, double step)
    {
        double slack = Math.Max(Math.Abs(lower), Math.Abs(upper)) * Rounding / step;
        return Math.Floor(((upper - lower) / step) + Math.Min(Math.Max(slack, 1e-9), 0.25));
    }

    /// <summary>The largest value within the bounds: on the grid, unless the step is 0.</summary>
    public static double Top(double lower, double upper, double step) =>
        step > 0 ? Math.Min(upper, lower + (CountSteps(lower, upper, step) * step)) : upper;

    /// <summary>Says why a vector cannot have a sum, or returns null if it can.</summary>
    /// <param name="sum">The sum that is asked for.</param>
    /// <param name="least">The sum of the elements' smallest values.</param>
    /// <param name="most">The sum of their largest values.</param>
    /// <param name="step">Their common spacing, or 0 for none.</param>
    /// <param name="isWhole">Whether they are whole numbers, whose sum is exact.</param>
    public static FormattableString? FindSumFault(double sum, double least, double most, double step, bool isWhole)
    {
        if (double.IsNaN(sum - sum) || double.IsNaN((most - least) * 0))
        {
            return $"it and the sums of the bounds must be finite";
        }

        if (least - sum > Slack(least) || sum - most > Slack(most))
        {
            return $"the bounds allow only sums from {least:G15} to {most:G15}";
        }

        double offGrid = step > 0 ? sum - least - (Math.Round((sum - least) / step) * step) : 0;
        if (Math.Abs(offGrid) > Slack(least))
        {
            return $"the elements can only sum to {least:G15} plus a multiple of {step}";
        }

        return null;

        double Slack(double end) => isWhole ? 0 : 100 * Rounding * Math.Max(Math.Abs(sum), Math.Abs(end));
    }
}
