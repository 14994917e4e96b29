using System.Text.Json;

namespace MOoFA.Analysis;

/// <summary>A JSON value that can say on which line it stands when it is not what was expected.</summary>
internal readonly struct JsonPlace(JsonElement element, string name, JsonSource source)
{
    public JsonValueKind Kind => element.ValueKind;

    public int Line => source.LineOf(element);

    public JsonPlace this[string key] => Optional(key) ?? throw Fault($"has no {Wording.Quote(key)}");

    public JsonPlace? Optional(string key) =>
        Expect(JsonValueKind.Object, "an object").TryGetProperty(key, out JsonElement value)
        && value.ValueKind != JsonValueKind.Null
            ? new JsonPlace(value, key, source)
            : null;

    public List<JsonPlace> Items()
    {
        var items = new List<JsonPlace>();
        foreach (JsonElement item in Expect(JsonValueKind.Array, "a list").EnumerateArray())
        {
            items.Add(new JsonPlace(item, name, source));
        }

        return items;
    }

    public Dictionary<string, JsonPlace> Members()
    {
        var members = new Dictionary<string, JsonPlace>();
        foreach (JsonProperty member in Expect(JsonValueKind.Object, "an object").EnumerateObject())
        {
            members[member.Name] = new JsonPlace(member.Value, member.Name, source);
        }

        return members;
    }

    public double Number() =>
        Expect(JsonValueKind.Number, "a number").TryGetDouble(out double value) && double.IsFinite(value)
            ? value
            : throw Fault("is too large a number");

    public double[] Point(int length) => Items() is var items && items.Count == length
        ? [.. items.Select(item => item.Number())]
        : throw Fault($"has a point of {items.Count} numbers where {length} are needed");

    public bool Flag() => Kind == JsonValueKind.True || Expect(JsonValueKind.False, "true or false").GetBoolean();

    public string String() => Expect(JsonValueKind.String, "text").GetString()!;

    /// <summary>Any value as text, with a list's items between spaces.</summary>
    public string Text() => Kind switch
    {
        JsonValueKind.String => String(),
        JsonValueKind.Array => string.Join(' ', Items().Select(item => item.Text())),
        _ => element.GetRawText(),
    };

    public FrontFormatException Fault(string cause) => source.Context.Fault(Line, $"{Wording.Quote(name)} {cause}.");

    private JsonElement Expect(JsonValueKind kind, string what) =>
        Kind == kind ? element : throw Fault($"holds {Wording.Quote(element.GetRawText())} where {what} is needed");
}
