namespace MOoFA.Space.Kinds;

/// <summary>How much arithmetic on a coordinate means, from least to most.</summary>
internal enum Texture : byte
{
    /// <summary>Nothing lies between two values.</summary>
    Unordered,

    /// <summary>The values are ordered, but too few for small steps to matter.</summary>
    Coarse,

    /// <summary>The values are ordered and many.</summary>
    Fine,

    Continuous,
}
