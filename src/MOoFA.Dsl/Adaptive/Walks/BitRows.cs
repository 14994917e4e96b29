using System.Numerics;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>A set of numbers below a width for each of several rows.</summary>
internal sealed class BitRows(int rows, int width)
{
    private readonly int _words = (width + 63) / 64;
    private readonly ulong[] _bits = new ulong[rows * ((width + 63) / 64)];

    public void Clear() => Array.Clear(_bits);

    public void Add(int row, int member) => _bits[(row * _words) + (member >> 6)] |= 1UL << member;

    /// <summary>The row's first member from a number on, or -1.</summary>
    public int Next(int row, int from)
    {
        ulong mask = ulong.MaxValue << from;
        for (int word = from >> 6; word < _words; word++, mask = ulong.MaxValue)
        {
            if ((_bits[(row * _words) + word] & mask) is not 0 and ulong bits)
            {
                return (word << 6) + BitOperations.TrailingZeroCount(bits);
            }
        }

        return -1;
    }

    /// <summary>Like <see cref="Next"/>, but it goes round.</summary>
    public int NextRound(int row, int from) => Next(row, from) is >= 0 and int member ? member : Next(row, 0);

    public void Persist(StateChannel state)
    {
        state.Raw<ulong>(_bits);
        for (int row = 0; row < rows; row++)
        {
            state.Expect(Next(row, width) < 0);
        }
    }
}
