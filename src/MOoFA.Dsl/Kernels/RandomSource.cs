using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MOoFA.Checkpoints;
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

    /// <summary>The SplitMix64 finaliser: every input bit reaches every output bit.</summary>
    [MethodImpl(Inline)]
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    public void Reseed(long seed)
    {
        ulong counter = Mix((ulong)seed);
        for (int i = 0; i < _state.Length; i++)
        {
            counter += 0x9E3779B97F4A7C15;
            _state[i] = Mix(counter);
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

    public void Save(StateWriter writer)
    {
        writer.Write<ulong>(_state);
        writer.Write<ulong>(_buffer);
        writer.Write(_position);
    }

    public void Restore(StateReader reader)
    {
        reader.Read<ulong>(_state);
        reader.Read<ulong>(_buffer);
        _position = reader.ReadInt(0, BufferLength);
        for (int lane = 0; lane < Doubles; lane++)
        {
            // A generator whose four words are all zero would give zeros for ever.
            StateReader.Expect((_state[lane] | _state[lane + 8] | _state[lane + 16] | _state[lane + 24]) != 0);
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
