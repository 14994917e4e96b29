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
        ReadOnlySpan<double> origin, double weight, ReadOnlySpan<double> to, ReadOnlySpan<double> from,
            Span<double> trial)
    {
        Require(AreRows(trial, origin, to) && from.Length == trial.Length);
        for (int i = 0; i < trial.Length; i += Doubles)
        {
            Store(Load(origin, i) + ((Load(to, i) - Load(from, i)) * weight), trial, i);
        }
    }

    /// <summary>Each coordinate is the origin's or, with chance one half, the donor's.</summary>
    [MethodImpl(Hot)]
    public static void Exchange(
        RandomSource random, ReadOnlySpan<double> origin, ReadOnlySpan<double> donor, Span<double> trial)
    {
        Require(AreRows(trial, origin, donor));
        for (int i = 0; i < trial.Length; i += Doubles)
        {
            Store(Vector512.ConditionalSelect(Draws.Coin(random.NextBlock()), Load(donor, i), Load(origin, i)), trial,
                i);
        }
    }

    /// <summary>
    /// A coordinate outside the cube goes to the bound, or with chance one half between the origin and it. Returns
    /// whether the trial then differs from the origin.
    /// </summary>
    [MethodImpl(Hot)]
    public static bool ReturnToCube(RandomSource random, ReadOnlySpan<double> origin, Span<double> trial)
    {
        Require(AreRows(trial, origin, origin));
        Vector512<double> outside = Vector512<double>.Zero, moved = Vector512<double>.Zero;
        for (int i = 0; i < trial.Length; i += Doubles)
        {
            Vector512<double> t = Load<double>(trial, i);
            outside |= Vector512.Abs(t - ClampToCube(t));
            moved |= Vector512.Abs(t - Load(origin, i));
        }

        if (outside.AsUInt64() == Vector512<ulong>.Zero)
        {
            return moved.AsUInt64() != Vector512<ulong>.Zero;
        }

        return PullInside(random, origin, trial);
    }

    [MethodImpl(Hot)]
    public static void Clamp(Span<double> position)
    {
        Require(position.Length % Doubles == 0);
        for (int i = 0; i < position.Length; i += Doubles)
        {
            Store(ClampToCube(Load<double>(position, i)), position, i);
        }
    }

    /// <summary>Mirrors a position at the cube's faces, once. What is still outside stops at them.</summary>
    [MethodImpl(Hot)]
    public static void Fold(Span<double> position)
    {
        Require(position.Length % Doubles == 0);
        for (int i = 0; i < position.Length; i += Doubles)
        {
            Vector512<double> x = Load<double>(position, i);
            Store(ClampToCube(Vector512.MinNative(Vector512.Abs(x), Vector512.Create(2.0) - x)), position, i);
        }
    }

    /// <summary>Copies a row, which is too short to repay the runtime's choice of a method.</summary>
    [MethodImpl(Hot)]
    public static void Copy(ReadOnlySpan<double> source, Span<double> destination)
    {
        Require(AreRows(destination, source, source));
        for (int i = 0; i < destination.Length; i += Doubles)
        {
            Store(Load(source, i), destination, i);
        }
    }

    /// <summary>
    /// The paper's equation 2, projected on the cube: x + β(attractor - x) + α((z - x) + L |x - z|). L is drawn for
    /// each coordinate, or once.
    /// </summary>
    [MethodImpl(Hot)]
    public static void LevyFlight(
        RandomSource random, double beta, double alpha,
        ReadOnlySpan<double> origin, ReadOnlySpan<double> attractor, ReadOnlySpan<double> centre, Span<double> trial,
        bool oneDraw = false)
    {
        Require(AreRows(trial, origin, attractor) && centre.Length == trial.Length);
        Vector512<double> shared = oneDraw ? Vector512.Create(Draws.Levy(random.NextBlock())[0]) : default;
        for (int i = 0; i < trial.Length; i += Doubles)
        {
            Vector512<double> x = Load(origin, i);
            Vector512<double> toCentre = Load(centre, i) - x;
            Vector512<double> levy = oneDraw ? shared : Draws.Levy(random.NextBlock());
            Vector512<double> randomness = toCentre + (levy * Vector512.Abs(toCentre));
            Store(ClampToCube(x + ((Load(attractor, i) - x) * beta) + (randomness * alpha)), trial, i);
        }
    }

    /// <summary>
    /// Maps a position to lower (1 - u) + upper u, which cannot overflow, and keeps it within the bounds.
    /// </summary>
    [MethodImpl(Hot)]
    public static void ToBounds(
        ReadOnlySpan<double> unit, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, Span<double> values)
    {
        Require(AreRows(unit, lower, upper) && values.Length >= unit.Length);
        for (int i = 0; i < unit.Length; i += Doubles)
        {
            Vector512<double> u = Load(unit, i), low = Load(lower, i), high = Load(upper, i);
            Vector512<double> value = (low * (Vector512<double>.One - u)) + (high * u);

            // Adding zero turns -0 into 0: processors disagree on which of the two is the smaller.
            Store(Vector512.MinNative(Vector512.MaxNative(value, low), high) + Vector512<double>.Zero, values, i);
        }
    }

    [MethodImpl(Hot)]
    private static bool PullInside(RandomSource random, ReadOnlySpan<double> origin, Span<double> trial)
    {
        bool moved = false;
        for (int i = 0; i < trial.Length; i += Doubles)
        {
            Vector512<ulong> bits = random.NextBlock();
            Vector512<double> x = Load(origin, i), t = Load<double>(trial, i), bound = ClampToCube(t);
            Vector512<double> between = bound + ((x - bound) * (Draws.Uniform(bits) & Draws.Coin(bits)));
            t = Vector512.ConditionalSelect(Vector512.Equals(t, bound), t, between);
            Store(t, trial, i);
            moved |= t != x;
        }

        return moved;
    }
}
