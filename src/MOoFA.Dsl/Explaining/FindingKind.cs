namespace MOoFA;

/// <summary>What a <see cref="Finding"/> says.</summary>
public enum FindingKind
{
    /// <summary>No point met this constraint, or these together.</summary>
    Unmet,

    /// <summary>This constraint holds the front back.</summary>
    Binding,

    /// <summary>The front presses against this variable's bound, so a wider range may do better.</summary>
    OnBound,

    /// <summary>This variable changed no output.</summary>
    Idle,

    /// <summary>These objectives do not conflict.</summary>
    NoTradeOff,

    /// <summary>The front was still advancing when the budget ran out.</summary>
    StillImproving,

    /// <summary>Some evaluations failed.</summary>
    Failures,
}
