using System.Diagnostics;
using System.IO.Compression;
using MOoFA;

internal enum Codec
{
    Deflate,
    Brotli,
}

internal sealed record Corpus(byte[] Bytes);

internal readonly record struct Packed(long Bytes, TimeSpan Time);

/// <summary>The settings that pack some data in blocks, for time against size.</summary>
internal static partial class Compression
{
    [Derived]
    static Packed Pack(
        [Context] Corpus corpus,
        Codec codec,
        [Bounds(1, 9), ActiveWhen(nameof(codec), Codec.Deflate)] int level,
        [ActiveWhen(nameof(codec), Codec.Deflate)] ZLibCompressionStrategy strategy,
        [Bounds(0, 9), ActiveWhen(nameof(codec), Codec.Brotli)] int quality,
        [Bounds(10, 24), ActiveWhen(nameof(codec), Codec.Brotli)] int window,
        [Bounds(4, 2048, Log = true)] int blockKiB)
    {
        long start = Stopwatch.GetTimestamp(), bytes = 0;
        for (int first = 0; first < corpus.Bytes.Length; first += blockKiB * 1024)
        {
            ReadOnlySpan<byte> block =
                corpus.Bytes.AsSpan(first, Math.Min(blockKiB * 1024, corpus.Bytes.Length - first));
            bytes += codec == Codec.Brotli ? Brotli(block, quality, window) : Deflate(block, level, strategy);
        }

        return new Packed(bytes, Stopwatch.GetElapsedTime(start));
    }

    // A time differs from one call to the next, so the solver repeats the promising settings and reports means.
    [Objective(Noisy = true)]
    static double Milliseconds(Packed pack) => pack.Time.TotalMilliseconds;

    [Objective]
    static double Percent([Context] Corpus corpus, Packed pack) => 100.0 * pack.Bytes / corpus.Bytes.Length;

    static long Brotli(ReadOnlySpan<byte> block, int quality, int window)
    {
        byte[] packed = new byte[2 * BrotliEncoder.GetMaxCompressedLength(block.Length)];
        return BrotliEncoder.TryCompress(block, packed, out int written, quality, window)
            ? written
            : throw new InvalidDataException("Brotli could not pack a block.");
    }

    static long Deflate(ReadOnlySpan<byte> block, int level, ZLibCompressionStrategy strategy)
    {
        using var packed = new MemoryStream();
        var options = new ZLibCompressionOptions { CompressionLevel = level, CompressionStrategy = strategy };
        using (var stream = new DeflateStream(packed, options, leaveOpen: true))
        {
            stream.Write(block);
        }

        return packed.Length;
    }
}
