namespace MOoFA;

/// <summary>The values that a variable can take.</summary>
public enum VariableKind
{
    /// <summary>A real number, on a grid if it has a step.</summary>
    Real,

    /// <summary>A whole number.</summary>
    Whole,

    /// <summary>False or true, written 0 or 1.</summary>
    Flag,

    /// <summary>One of several named values that have no order.</summary>
    Choice,
}
