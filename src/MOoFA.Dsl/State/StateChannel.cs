using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace MOoFA.State;

/// <summary>
/// Carries numbers to a checkpoint or from one. A part lists its state once, as <c>x = state.Int(x, 0, 9)</c>, and that
/// list both saves and restores it. A value that is read must lie in the given range.
/// </summary>
internal abstract class StateChannel
{
    public const long LargestCounter = long.MaxValue / 4;

    public abstract bool IsReading { get; }

    /// <summary>Refuses a checkpoint of which this does not hold.</summary>
    public void Expect(bool holds)
    {
        if (IsReading && !holds)
        {
            throw new CheckpointException(CheckpointFault.Corrupt, "The checkpoint is corrupt.");
        }
    }

    /// <summary>Any values at all.</summary>
    public void Raw<T>(Span<T> values)
        where T : unmanaged => Carry(MemoryMarshal.AsBytes(values));

    /// <summary>Any value at all.</summary>
    public T Raw<T>(T value)
        where T : unmanaged
    {
        Raw(new Span<T>(ref value));
        return value;
    }

    public bool Flag(bool value) => Int(value ? 1 : 0, 0, 1) == 1;

    public int Int(int value, int least, int most) => Within(value, least, most);

    public long Counter(long value) => Within(value, 0, LargestCounter);

    public double Real(double value, double least, double most) => Within(value, least, most);

    public void Within<T>(Span<T> values, T least, T most)
        where T : unmanaged, INumber<T>
    {
        Raw(values);
        for (int i = 0; IsReading && i < values.Length; i++)
        {
            Expect(values[i] >= least && values[i] <= most);
        }
    }

    public void Finite(Span<double> values) => Within(values, double.MinValue, double.MaxValue);

    public void Position(Span<double> position) => Within(position, 0, 1);

    public string Text(string text, int mostBytes)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        Array.Resize(ref bytes, Int(bytes.Length, 0, mostBytes));
        Carry(bytes);
        return Encoding.UTF8.GetString(bytes);
    }

    /// <summary>Ends the data. Whatever follows it in the stream is left alone.</summary>
    public abstract void Finish();

    protected abstract void Carry(Span<byte> bytes);

    private T Within<T>(T value, T least, T most)
        where T : unmanaged, INumber<T>
    {
        Within(new Span<T>(ref value), least, most);
        return value;
    }
}
