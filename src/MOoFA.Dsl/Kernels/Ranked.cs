using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MOoFA.Kernels;

/// <summary>
/// The high bits of a non-negative float above an index, so that one integer minimum finds both the smallest value and
/// where it is. Values within 0.4% of each other may tie; the lower index then wins.
/// </summary>
internal readonly record struct Ranked(int Bits)
{
    public const int MaxCount = 1 << 15;

    private const int IndexMask = MaxCount - 1;

    public static Ranked None => new(int.MaxValue);

    public int Index => Bits & IndexMask;

    [MethodImpl(Lanes.Inline)]
    public static Ranked Pack(float value, int index) => new Ranked(BitConverter.SingleToInt32Bits(value)).At(index);

    [MethodImpl(Lanes.Inline)]
    public static Vector512<int> Pack(Vector512<float> values, Vector512<int> indices) =>
        (values.AsInt32() & Vector512.Create(int.MaxValue & ~IndexMask)) | indices;

    /// <summary>The same value at another index.</summary>
    [MethodImpl(Lanes.Inline)]
    public Ranked At(int index) => new((Bits & int.MaxValue & ~IndexMask) | index);
}
