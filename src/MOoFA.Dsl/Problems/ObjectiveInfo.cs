namespace MOoFA;

/// <summary>One objective of a problem.</summary>
public sealed class ObjectiveInfo
{
    internal ObjectiveInfo(string name, bool maximize)
    {
        Name = name;
        Maximize = maximize;
    }

    /// <summary>The declared name, with the index for one of several outputs: <c>F[2]</c>.</summary>
    public string Name { get; }

    /// <summary>Whether larger values are better.</summary>
    public bool Maximize { get; }

    /// <summary>Whether two evaluations of one point may differ.</summary>
    public bool IsNoisy { get; private init; }

    /// <summary>The parts of a point that it may depend on, ascending and apart. Unstated, the whole point.</summary>
    public IReadOnlyList<Range> Reads { get; private init; } = [];

    internal ObjectiveInfo AsNoisy() => new(Name, Maximize) { IsNoisy = true };

    internal ObjectiveInfo Reading(IReadOnlyList<Range> reads) =>
        new(Name, Maximize) { IsNoisy = IsNoisy, Reads = reads };
}
