using CsCheck;
using MOoFA.Kernels;

namespace MOoFA.Tests.Support;

/// <summary>Seeded property tests, and the inputs that they share.</summary>
internal static class Properties
{
    /// <summary>
    /// Checks a fixed sequence of cases. CsCheck's own seed fixes only the first, so each gets its own stream.
    /// </summary>
    public static void Check<T>(this Gen<T> cases, Action<T> property, int count = 200)
    {
        for (uint stream = 1; stream <= count; stream++)
        {
            cases.Sample(property, seed: new PCG(stream, stream).ToString(), iter: 1, threads: 1);
        }
    }

    public static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    /// <summary>Padded rows of one length in the unit cube, with many coordinates on its faces.</summary>
    public static Gen<double[][]> Rows(int count) =>
        from blocks in Gen.Int[1, 5]
        from rows in Gen.Frequency((6, Gen.Double.Unit), (1, Gen.Const(0.0)), (1, Gen.Const(1.0)))
            .Array[blocks * Lanes.Doubles].Array[count]
        select rows;

    /// <summary>Points near a flat front, rounded so coarsely at times that ties and duplicates abound.</summary>
    public static Gen<double[][]> Points(int fewestObjectives, int mostObjectives, int most) =>
        from objectives in Gen.Int[fewestObjectives, mostObjectives]
        from count in Gen.Int[1, most]
        from grain in AnyOf(4.0, 50, 1e9)
        from depth in AnyOf(0, 0.02, 1)
        from draws in Gen.Double.Unit.Array[objectives + 1].Array[count]
        select Array.ConvertAll(draws, draw =>
            Array.ConvertAll(draw[1..], value =>
                Math.Round(grain * ((value / (draw[1..].Sum() + 1e-9)) + (depth * draw[0]))) / grain));

    /// <summary>
    /// The points by column. What lies past them would win every comparison, if a kernel looked at it.
    /// </summary>
    public static Columns<T> ByColumn<T>(double[][] points)
        where T : unmanaged, System.Numerics.INumber<T>
    {
        var columns = new Columns<T>(points[0].Length, points.Length);
        Array.Fill(columns.Values, T.CreateChecked(-0.001));
        for (int i = 0; i < points.Length; i++)
        {
            for (int k = 0; k < columns.Width; k++)
            {
                columns[k, i] = T.CreateChecked(points[i][k]);
            }
        }

        return columns;
    }

    public static bool Covers(double[] a, double[] b) => a.Zip(b).All(pair => pair.First <= pair.Second);

    public static bool Dominates(double[] a, double[] b) => Covers(a, b) && !a.SequenceEqual(b);
}
