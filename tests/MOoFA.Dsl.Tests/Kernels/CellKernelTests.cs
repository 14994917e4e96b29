using CsCheck;
using MOoFA.Kernels;

namespace MOoFA.Tests.Kernels;

public class CellKernelTests
{
    [Fact]
    public void Snap() => Gen.Select(Gen.Double[-0.2, 1.2].Array[1, 40], Gen.Int[1, 300]).Check(input =>
    {
        (double[] drawn, int cells) = input;
        double[] position = [.. drawn], values = new double[drawn.Length];
        CellKernels.Snap(position, cells, -3, values);
        double[] expected = Array.ConvertAll(drawn, unit => Math.Clamp(Math.Floor(unit * cells), 0, cells - 1));
        Assert.Equal(expected.Select(cell => cell - 3), values);
        Assert.Equal(expected.Select(cell => (cell + 0.5) / cells), position);
    });
}
