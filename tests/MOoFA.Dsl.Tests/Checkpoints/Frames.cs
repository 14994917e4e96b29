using System.Numerics;

namespace MOoFA.Tests.Checkpoints;

/// <summary>
/// The framing of a checkpoint, written from docs/checkpoint-format.md and sharing no code with the library.
/// </summary>
internal static class Frames
{
    public static byte[] Unwrap(byte[] file)
    {
        var payload = new List<byte>();
        for (int at = 16, length; (length = BitConverter.ToUInt16(file, at)) > 0; at += length + 8)
        {
            payload.AddRange(file.AsSpan(at + 4, length));
        }

        return [.. payload];
    }

    public static byte[] Wrap(byte[] payload, uint version = 2, int chunkLength = 32_768)
    {
        using var file = new MemoryStream();
        using var writer = new BinaryWriter(file);
        uint crc = uint.MaxValue;
        WriteChecked([.. "MOOFACHK"u8, .. BitConverter.GetBytes(version)]);
        foreach (byte[] chunk in payload.Chunk(chunkLength).Append([]))
        {
            writer.Write((ushort)chunk.Length);
            writer.Write((ushort)~chunk.Length);
            WriteChecked(chunk);
        }

        return file.ToArray();

        void WriteChecked(byte[] bytes)
        {
            foreach (byte value in bytes)
            {
                crc = BitOperations.Crc32C(crc, value);
            }

            writer.Write(bytes);
            writer.Write(~crc);
        }
    }

    /// <summary>
    /// The checkpoint as a release with another search would have written it: the last section is unknown.
    /// </summary>
    public static byte[] WithOtherSearch(byte[] file) =>
        Wrap([.. BitConverter.GetBytes(-1), .. Unwrap(file)[4..^100], 1, 2, 3]);
}
