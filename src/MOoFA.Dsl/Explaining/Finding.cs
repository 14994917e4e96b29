namespace MOoFA;

/// <summary>One thing to know about a result before relying on it.</summary>
public sealed class Finding
{
    internal Finding(FindingKind kind, IEnumerable<string> names, string headline, string message) =>
        (Kind, Names, Headline, Message) = (kind, [.. names], headline, message);

    /// <summary>What it says.</summary>
    public FindingKind Kind { get; }

    /// <summary>
    /// The variables, objectives or constraints concerned, as declared, with the index for an element: <c>x[3]</c>.
    /// </summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>A few plain sentences on one line, the same under any culture.</summary>
    public string Message { get; }

    /// <summary>A clause for a result's summary; empty if the summary says as much already.</summary>
    internal string Headline { get; }

    /// <summary>Returns <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
