using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>Arithmetic on positions in the unit cube. Each span is one padded row; inputs hold no NaN.</summary>
internal static class MoveKernels
{
    /// <summary>trial = origin + weight (to - from). The trial may be the origin.</summary>
    [MethodImpl(Hot)]
    public static void AddDifference(
        ReadOnlySpan<double> origin, double weight, ReadOnlySpan<double> to, ReadOnlySpan<double> from, Span<double> trial)
    {
        Require(Fit(trial, origin, to) && from.Length == trial.Length);
        for (int i = 0; i < trial.Length; i += Doubles)
        {
            Store(Load(origin, i) + ((Load(to, i) - Load(from, i)) * weight), trial, i);
        }
    }

    /// <summary>trial += scale C |a - b|, with a Cauchy draw C for each coordinate.</summary>
    [MethodImpl(Hot)]
    public static void AddCauchy(RandomSource random, double scale, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> trial)
    {
        Require(Fit(trial, a, b));
        for (int i = 0; i < trial.Length; i += Doubles)
        {
            Vector512<double> step = Draws.Cauchy(random.NextBlock()) * Vector512.Abs(Load(a, i) - Load(b, i)) * scale;
            Store(Load<double>(trial, i) + step, trial, i);
        }
    }

    /// <summary>Each coordinate is the origin's, or with chance one half donor + scale C |donor - origin|.</summary>
    [MethodImpl(Hot)]
    public static void Exchange(
        RandomSource random, double scale, ReadOnlySpan<double> origin, ReadOnlySpan<double> donor, Span<double> trial)
    {
        Require(Fit(trial, origin, donor));
        for (int i = 0; i < trial.Length; i += Doubles)
        {
            Vector512<ulong> bits = random.NextBlock();
            Vector512<double> x = Load(origin, i), y = Load(donor, i);
            Vector512<double> taken = y + (Draws.Cauchy(bits) * Vector512.Abs(y - x) * scale);
            Store(Vector512.ConditionalSelect(Draws.Coin(bits), taken, x), trial, i);
        }
    }

    /// <summary>A coordinate outside the cube goes to the bound, or with chance one half between the origin and it.</summary>
    [MethodImpl(Hot)]
    public static void ReturnToCube(RandomSource random, ReadOnlySpan<double> origin, Span<double> trial)
    {
        Require(Fit(trial, origin, origin));
        for (int i = 0; i < trial.Length; i += Doubles)
        {
            Vector512<ulong> bits = random.NextBlock();
            Vector512<double> t = Load<double>(trial, i);
            Vector512<double> bound = ClampToCube(t);
            Vector512<double> between = bound + ((Load(origin, i) - bound) * (Draws.Uniform(bits) & Draws.Coin(bits)));
            Store(Vector512.ConditionalSelect(Vector512.Equals(t, bound), t, between), trial, i);
        }
    }

    /// <summary>The paper's equation 2, projected on the cube: x + β(attractor - x) + α((z - x) + L |x - z|).</summary>
    [MethodImpl(Hot)]
    public static void LevyFlight(
        RandomSource random, double beta, double alpha,
        ReadOnlySpan<double> origin, ReadOnlySpan<double> attractor, ReadOnlySpan<double> centre, Span<double> trial)
    {
        Require(Fit(trial, origin, attractor) && centre.Length == trial.Length);
        for (int i = 0; i < trial.Length; i += Doubles)
        {
            Vector512<double> x = Load(origin, i);
            Vector512<double> toCentre = Load(centre, i) - x;
            Vector512<double> randomness = toCentre + (Draws.Levy(random.NextBlock()) * Vector512.Abs(toCentre));
            Store(ClampToCube(x + ((Load(attractor, i) - x) * beta) + (randomness * alpha)), trial, i);
        }
    }

    /// <summary>Maps a position to lower (1 - u) + upper u, which cannot overflow, and keeps it within the bounds.</summary>
    [MethodImpl(Hot)]
    public static void ToBounds(ReadOnlySpan<double> unit, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, Span<double> values)
    {
        Require(Fit(unit, lower, upper) && values.Length >= unit.Length);
        for (int i = 0; i < unit.Length; i += Doubles)
        {
            Vector512<double> u = Load(unit, i), low = Load(lower, i), high = Load(upper, i);
            Vector512<double> value = (low * (Vector512<double>.One - u)) + (high * u);

            // Adding zero turns -0 into 0: processors disagree on which of the two is the smaller.
            Store(Vector512.MinNative(Vector512.MaxNative(value, low), high) + Vector512<double>.Zero, values, i);
        }
    }

    [MethodImpl(Inline)]
    private static Vector512<double> ClampToCube(Vector512<double> value) =>
        Vector512.MinNative(Vector512.MaxNative(value, Vector512<double>.Zero), Vector512<double>.One);

    [MethodImpl(Inline)]
    private static bool Fit(ReadOnlySpan<double> row, ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        row.Length % Doubles == 0 && a.Length == row.Length && b.Length == row.Length;
}
