using System.Buffers.Binary;
using System.Numerics;

namespace MOoFA.State;

/// <summary>What the reader and the writer agree on. docs/checkpoint-format.md describes the layout.</summary>
internal static class Framing
{
    public const uint Version = 2;
    public const int HeaderLength = 16;
    public const int LargestChunk = 32_768;

    public static ReadOnlySpan<byte> Magic => "MOOFACHK"u8;

    /// <summary>Continues a CRC-32C over more bytes. The checksum of nothing is 0.</summary>
    public static uint Checksum(uint before, ReadOnlySpan<byte> bytes)
    {
        uint crc = ~before;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (byte value in bytes)
        {
            crc = BitOperations.Crc32C(crc, value);
        }

        return ~crc;
    }
}
