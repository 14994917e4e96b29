using System.Buffers.Binary;

namespace MOoFA.State;

/// <summary>Writes numbers to a stream in checksummed chunks.</summary>
internal sealed class StateWriter : StateChannel
{
    private const int Overhead = 8;

    private readonly Stream _stream;
    private readonly byte[] _frame = new byte[Framing.LargestChunk + Overhead];
    private int _length;
    private uint _checksum;

    public StateWriter(Stream stream)
    {
        _stream = stream;
        Span<byte> header = stackalloc byte[Framing.HeaderLength];
        Framing.Magic.CopyTo(header);
        BinaryPrimitives.WriteUInt32LittleEndian(header[8..], Framing.Version);
        _checksum = Framing.Checksum(0, header[..12]);
        BinaryPrimitives.WriteUInt32LittleEndian(header[12..], _checksum);
        stream.Write(header);
    }

    public override bool IsReading => false;

    /// <summary>Writes what is left, then the empty chunk that marks the end.</summary>
    public override void Finish()
    {
        WriteChunk();
        WriteChunk();
        _stream.Flush();
    }

    protected override void Carry(Span<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            if (_length == Framing.LargestChunk)
            {
                WriteChunk();
            }

            int taken = Math.Min(bytes.Length, Framing.LargestChunk - _length);
            bytes[..taken].CopyTo(_frame.AsSpan(4 + _length));
            _length += taken;
            bytes = bytes[taken..];
        }
    }

    private void WriteChunk()
    {
        BinaryPrimitives.WriteUInt16LittleEndian(_frame, (ushort)_length);
        BinaryPrimitives.WriteUInt16LittleEndian(_frame.AsSpan(2), (ushort)~_length);
        _checksum = Framing.Checksum(_checksum, _frame.AsSpan(4, _length));
        BinaryPrimitives.WriteUInt32LittleEndian(_frame.AsSpan(4 + _length), _checksum);
        _stream.Write(_frame, 0, _length + Overhead);
        _length = 0;
    }
}
