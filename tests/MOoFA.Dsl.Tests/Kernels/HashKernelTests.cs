using CsCheck;
using MOoFA.Kernels;

namespace MOoFA.Tests.Kernels;

public class HashKernelTests
{
    private static readonly Gen<double> Value =
        Gen.OneOf(Gen.Double[-9, 9], Gen.Const(0.0), Gen.Const(-0.0), Gen.Const(1.0));

    [Fact]
    public void Hash() => Value.Array[8, 70].Check(point =>
    {
        ulong[] lanes =
        [
            0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F, 0xF88BB8A8724C81EC,
            0x1B39896A51A8749B, 0x53CB9F0C747EA2EA, 0x2C829ABE1F4532E1, 0xC584133AC916AB3C,
        ];
        for (int start = 0; start < point.Length; start += 8)
        {
            for (int lane = 0; lane < 8; lane++)
            {
                double value = point[Math.Min(start, point.Length - 8) + lane];
                ulong bits = lanes[lane] ^ (value == 0 ? 0 : BitConverter.DoubleToUInt64Bits(value));
                bits ^= bits >> 47;
                uint high = (uint)(bits >> 32) * HashKernels.Factors[(2 * lane) + 1];
                uint low = (uint)bits * HashKernels.Factors[2 * lane];
                lanes[lane] = ulong.RotateLeft(((ulong)high << 32) | low, 29);
            }
        }

        ulong Sum(int first) => lanes[first] + lanes[first + 2] + lanes[first + 4] + lanes[first + 6];
        Assert.Equal(SplitMix64.Mix(SplitMix64.Mix(Sum(0)) + Sum(1)), HashKernels.Hash(point));
    });

    [Theory]
    [InlineData(7, 0)]
    [InlineData(9, 0)]
    [InlineData(64, 0)]
    [InlineData(61, -1)]
    public void Points_that_differ_in_up_to_three_flags_or_signs_have_different_hashes(int length, double off)
    {
        ulong[] hashes =
        [
            .. from a in Enumerable.Range(0, length)
               from b in Enumerable.Range(0, a + 1)
               from c in Enumerable.Range(0, b + 1)
               where a > b || b == c
               select HashKernels.Hash([.. Enumerable.Range(0, length).Select(i => i == a || i == b || i == c ? 1 : off)]),
        ];
        Assert.Equal(hashes.Length, hashes.Distinct().Count());
    }
}
