using static System.Math;

namespace MOoFA.Problems;

/// <summary>
/// Deb, Thiele, Laumanns and Zitzler's problems, for as many objectives as the output has room for. With m of them, the
/// first m - 1 variables place a point along the front and the rest set its distance g from it.
/// </summary>
internal static class DtlzTerms
{
    /// <summary>Evaluates the DTLZ problem of that number.</summary>
    public static void Evaluate(int number, ReadOnlySpan<double> x, Span<double> f)
    {
        ReadOnlySpan<double> position = x[..(f.Length - 1)];
        double g = Distance(number, x[position.Length..]);
        if (number == 7)
        {
            position.CopyTo(f);
            f[^1] = BrokenLast(position, g);
            return;
        }

        double rest = number == 1 ? (1 + g) / 2 : 1 + g;
        for (int i = 0; i < position.Length; i++)
        {
            double place = number switch
            {
                4 => Pow(position[i], 100),
                5 or 6 when i > 0 => (1 + (2 * g * position[i])) / (2 * (1 + g)),
                _ => position[i],
            };
            (double taken, double left) = number == 1 ? (1 - place, place) : SinCos(place * PI / 2);
            f[^(i + 1)] = rest * taken;
            rest *= left;
        }

        f[0] = rest;
    }

    /// <summary>DTLZ7's last objective, given the others.</summary>
    public static double BrokenLast(ReadOnlySpan<double> others, double g)
    {
        double last = (1 + g) * (others.Length + 1);
        foreach (double value in others)
        {
            last -= value * (1 + Sin(3 * PI * value));
        }

        return last;
    }

    /// <summary>The distance g, from the variables that set it.</summary>
    public static double Distance(int number, ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            double offset = value - 0.5;
            sum += number switch
            {
                1 or 3 => 100 * (1 + (offset * offset) - Cos(20 * PI * offset)),
                6 => Pow(value, 0.1),
                7 => value,
                _ => offset * offset,
            };
        }

        return number == 7 ? 1 + (9 * sum / x.Length) : sum;
    }
}
