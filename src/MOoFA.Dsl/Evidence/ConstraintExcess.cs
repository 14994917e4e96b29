namespace MOoFA.Evidence;

internal static class ConstraintExcess
{
    /// <summary>How far a value lies past the limits: negative within them, and NaN if it is not finite.</summary>
    public static double ExcessOf(this ConstraintInfo constraint, double value) =>
        double.IsFinite(value) ? Math.Max(constraint.AtLeast - value, value - constraint.AtMost) : double.NaN;
}
