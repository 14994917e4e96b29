using System.Buffers.Binary;

namespace MOoFA.State;

/// <summary>Reads what <see cref="StateWriter"/> wrote. No byte is used before its chunk has passed its checksum.</summary>
internal sealed class StateReader : StateChannel
{
    private readonly Stream _stream;
    private readonly byte[] _chunk = new byte[Framing.LargestChunk + 4];
    private int _length;
    private int _position;
    private uint _checksum;

    public StateReader(Stream stream)
    {
        _stream = stream;
        Span<byte> header = stackalloc byte[Framing.HeaderLength];
        int length = stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        if (!Framing.Magic.StartsWith(header[..Math.Min(length, Framing.Magic.Length)]))
        {
            throw new CheckpointException(
                CheckpointFault.NotACheckpoint, "This is not a MOoFA checkpoint, or its start is corrupt.");
        }

        if (length < header.Length)
        {
            throw Truncated();
        }

        _checksum = Framing.Checksum(0, header[..12]);
        uint version = Version = BinaryPrimitives.ReadUInt32LittleEndian(header[8..]);
        Expect(_checksum == BinaryPrimitives.ReadUInt32LittleEndian(header[12..]) && version > 0);
        if (version > Framing.Version)
        {
            throw new CheckpointException(
                CheckpointFault.NewerVersion,
                FormattableString.Invariant($"The checkpoint has the newer format version {version}. Update MOoFA.Dsl."));
        }
    }

    public uint Version { get; }

    public override bool IsReading => true;

    public override void Finish()
    {
        Expect(_position == _length);
        ReadChunk();
        Expect(_length == 0);
    }

    /// <summary>Passes over the rest of the data, which must still be whole and pass its checksums.</summary>
    public void SkipToEnd()
    {
        do
        {
            ReadChunk();
        }
        while (_length > 0);
    }

    protected override void Carry(Span<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            if (_position == _length)
            {
                ReadChunk();
                Expect(_length > 0);
            }

            int taken = Math.Min(bytes.Length, _length - _position);
            _chunk.AsSpan(_position, taken).CopyTo(bytes);
            _position += taken;
            bytes = bytes[taken..];
        }
    }

    private static CheckpointException Truncated() => new(CheckpointFault.Truncated, "The checkpoint is truncated.");

    private void ReadChunk()
    {
        Fill(4);
        _length = BinaryPrimitives.ReadUInt16LittleEndian(_chunk);
        Expect(_length <= Framing.LargestChunk);
        Expect((ushort)~_length == BinaryPrimitives.ReadUInt16LittleEndian(_chunk.AsSpan(2)));
        Fill(_length + 4);
        _checksum = Framing.Checksum(_checksum, _chunk.AsSpan(0, _length));
        Expect(_checksum == BinaryPrimitives.ReadUInt32LittleEndian(_chunk.AsSpan(_length)));
        _position = 0;
    }

    private void Fill(int count)
    {
        if (_stream.ReadAtLeast(_chunk.AsSpan(0, count), count, throwOnEndOfStream: false) < count)
        {
            throw Truncated();
        }
    }
}
