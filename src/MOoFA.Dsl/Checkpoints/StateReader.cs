using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using MOoFA.Space;

namespace MOoFA.Checkpoints;

/// <summary>Reads what <see cref="StateWriter"/> wrote. No byte is used before its chunk has passed its checksum.</summary>
internal sealed class StateReader
{
    public const long LargestCounter = long.MaxValue / 4;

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
        uint version = BinaryPrimitives.ReadUInt32LittleEndian(header[8..]);
        Expect(_checksum == BinaryPrimitives.ReadUInt32LittleEndian(header[12..]) && version > 0);
        if (version > Framing.Version)
        {
            throw new CheckpointException(
                CheckpointFault.NewerVersion,
                FormattableString.Invariant($"The checkpoint has the newer format version {version}. Update MOoFA.Dsl."));
        }
    }

    public static void Expect(bool holds)
    {
        if (!holds)
        {
            throw new CheckpointException(CheckpointFault.Corrupt, "The checkpoint is corrupt.");
        }
    }

    public T Read<T>()
        where T : unmanaged
    {
        T value = default;
        Read(new Span<T>(ref value));
        return value;
    }

    public void Read<T>(Span<T> values)
        where T : unmanaged
    {
        for (Span<byte> bytes = MemoryMarshal.AsBytes(values); !bytes.IsEmpty;)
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

    public int ReadInt(int least, int most) => Within(Read<int>(), least, most);

    public long ReadCounter() => Within(Read<long>(), 0, LargestCounter);

    public double ReadDouble(double least, double most) => Within(Read<double>(), least, most);

    public string ReadText(int longest)
    {
        byte[] bytes = new byte[ReadInt(0, longest)];
        Read<byte>(bytes);
        return Encoding.UTF8.GetString(bytes);
    }

    public void ReadFinite(Span<double> values) => ReadWithin(values, double.MinValue, double.MaxValue);

    public void ReadPosition(Span<double> position) => ReadWithin(position, 0, 1);

    public void ReadPoint(Span<double> variables, SearchSpace space)
    {
        Read(variables);
        for (int v = 0; v < variables.Length; v++)
        {
            Expect(space.Variables[v].Allows(variables[v]));
        }
    }

    public void ReadRow(Span<double> row, SearchSpace space)
    {
        ReadPoint(row[..space.Variables.Length], space);
        ReadFinite(row[space.Variables.Length..]);
    }

    public void ReadWithin(Span<double> values, double least, double most)
    {
        Read(values);
        foreach (double value in values)
        {
            Within(value, least, most);
        }
    }

    /// <summary>Checks that the data ends here. Whatever follows it in the stream is left unread.</summary>
    public void Finish()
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

    private static T Within<T>(T value, T least, T most)
        where T : System.Numerics.INumber<T>
    {
        Expect(value >= least && value <= most);
        return value;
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
