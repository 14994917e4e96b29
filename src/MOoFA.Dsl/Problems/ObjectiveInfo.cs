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
}
