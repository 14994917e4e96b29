using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MOoFA.State;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>Eight xoshiro256++ generators (Blackman and Vigna) that run side by side and fill one buffer.</summary>
internal sealed class RandomSource
{
    private const int BufferLength = 256;
    private const double UnitPerInteger = 1.0 / (1L << 53);

    private readonly ulong[] _state = new ulong[4 * Doubles];
    private readonly ulong[] _buffer = new ulong[BufferLength];
    private int _position;

    public RandomSource(long seed) => Reseed(seed);

    public void Reseed(long seed)
    {
        ulong counter = SplitMix64.Mix((ulong)seed);
        for (int i = 0; i < _state.Length; i++)
        {
            _state[i] = SplitMix64.Next(ref counter);
        }

        _position = BufferLength;
    }

    [MethodImpl(Inline)]
    public ulong NextBits()
    {
        if (_position >= BufferLength)
        {
            Refill();
        }

        return _buffer[_position++];
    }

    /// <summary>Uniform in [0, 1).</summary>
    [MethodImpl(Inline)]
    public double NextUnit() => (long)(NextBits() >> 11) * UnitPerInteger;

    /// <summary>Uniform in [0, count).</summary>
    [MethodImpl(Inline)]
    public int Next(int count) => (int)((NextBits() >> 32) * (uint)count >> 32);

    [MethodImpl(Inline)]
    public bool Chance(double probability) => NextUnit() < probability;

    [MethodImpl(Inline)]
    public Vector512<ulong> NextBlock()
    {
        if (_position > BufferLength - Doubles)
        {
            Refill();
        }

        Vector512<ulong> block = Load<ulong>(_buffer, _position);
        _position += Doubles;
        return block;
    }

    public void Persist(StateChannel state)
    {
        state.Raw<ulong>(_state);
        state.Raw<ulong>(_buffer);
        _position = state.Int(_position, 0, BufferLength);
        for (int lane = 0; lane < Doubles; lane++)
        {
            // A generator whose four words are all zero would give zeros for ever.
            state.Expect((_state[lane] | _state[lane + 8] | _state[lane + 16] | _state[lane + 24]) != 0);
        }
    }

    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    private void Refill()
    {
        Span<ulong> state = _state, buffer = _buffer;
        Vector512<ulong> a = Load<ulong>(state, 0), b = Load<ulong>(state, 8), c = Load<ulong>(state, 16),
            d = Load<ulong>(state, 24);
        for (int i = 0; i < BufferLength; i += Doubles)
        {
            Vector512<ulong> sum = a + d;
            Store(((sum << 23) | (sum >>> 41)) + a, buffer, i);
            Vector512<ulong> shifted = b << 17;
            c ^= a;
            d ^= b;
            b ^= c;
            a ^= d;
            c ^= shifted;
            d = (d << 45) | (d >>> 19);
        }

        Store(a, state, 0);
        Store(b, state, 8);
        Store(c, state, 16);
        Store(d, state, 24);
        _position = 0;
    }
}
