using System.Runtime.InteropServices;
using System.Text.Json;

namespace MOoFA.Analysis;

/// <summary>The bytes that a JSON document was parsed from in place, so that each value is a slice of them.</summary>
internal sealed class JsonSource(byte[] bytes, ReadContext context)
{
    private (int Offset, int Line) _latest = (0, 1);

    public ReadContext Context => context;

    /// <summary>Counts on from the latest answer, so that asking for each value in turn takes one pass.</summary>
    public int LineOf(JsonElement element)
    {
        bytes.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(element), out int offset);
        (int from, int line) = offset >= _latest.Offset ? _latest : (0, 1);
        _latest = (offset, line + bytes.AsSpan(from..offset).Count((byte)'\n'));
        return _latest.Line;
    }
}
