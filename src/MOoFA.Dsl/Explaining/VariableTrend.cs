namespace MOoFA;

/// <summary>How a variable runs along a front.</summary>
public enum VariableTrend
{
    /// <summary>In none of the other ways; or there is no front.</summary>
    Irregular,

    /// <summary>It has about one value all along.</summary>
    Constant,

    /// <summary>It rises as the value of <see cref="VariableSummary.Along"/> rises.</summary>
    Rising,

    /// <summary>It falls as the value of <see cref="VariableSummary.Along"/> rises.</summary>
    Falling,

    /// <summary>It keeps one value, and jumps to another at one place or a few.</summary>
    Switching,
}
