using static System.FormattableString;

namespace MOoFA.Analysis;

/// <summary>
/// The boxes between points and a reference point, moved so that the reference point is the origin and scaled by powers
/// of two to lie within [-2, 0]. Products of sides then stay in range whatever the units.
/// </summary>
/// <param name="Corners">Each box's far corner, negative in every objective.</param>
/// <param name="Exponent">The power of two by which volumes were divided.</param>
internal readonly record struct Boxes(Rows Corners, int Exponent)
{
    public static Boxes From(PointSet front, ReadOnlySpan<double> referencePoint)
    {
        Check(front, referencePoint);
        int width = referencePoint.Length;
        var corners = new List<double>();
        double[] corner = new double[width];
        for (int i = 0; i < front.Count; i++)
        {
            bool inside = true;
            for (int k = 0; k < width; k++)
            {
                // Halves, because the difference of two finite numbers can overflow.
                double side = (front[i][k] / 2) - (referencePoint[k] / 2);
                corner[k] = front.Maximize[k] ? -side : side;
                inside &= corner[k] < 0;
            }

            if (inside)
            {
                corners.AddRange(corner);
            }
        }

        var rows = new Rows([.. corners], width);
        int[] exponents = rows.Count == 0 ? [] : Array.ConvertAll(rows.Bounds().Lower, Math.ILogB);
        for (int i = 0; i < rows.Values.Length; i++)
        {
            rows.Values[i] = Math.ScaleB(rows.Values[i], -exponents[i % width]);
        }

        return new Boxes(rows, exponents.Sum() + width);
    }

    public static double Volume(ReadOnlySpan<double> corner)
    {
        double volume = 1;
        foreach (double side in corner)
        {
            volume *= -side;
        }

        return volume;
    }

    public double InOwnUnits(double volume) => Math.ScaleB(volume, Exponent);

    private static void Check(PointSet front, ReadOnlySpan<double> referencePoint)
    {
        ArgumentNullException.ThrowIfNull(front);
        int objectives = front.ObjectiveCount;
        if (objectives > SolverLimits.MaxObjectives)
        {
            throw new ArgumentException(
                Invariant($"The front has {objectives} objectives; the limit is {SolverLimits.MaxObjectives}."),
                nameof(front));
        }

        if (objectives != 0 && objectives != referencePoint.Length)
        {
            throw new ArgumentException(
                Invariant(
                    $"The front has {objectives} objectives, but the reference point has {referencePoint.Length}."),
                nameof(referencePoint));
        }

        if (!referencePoint.ToArray().All(double.IsFinite))
        {
            throw new ArgumentException("The reference point must be finite.", nameof(referencePoint));
        }
    }
}
