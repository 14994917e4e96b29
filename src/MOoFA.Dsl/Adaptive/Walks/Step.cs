using MOoFA.Space.Kinds;

namespace MOoFA.Adaptive.Walks;

internal enum StepKind
{
    /// <summary>A few dials turn, by chance or screened.</summary>
    Dials,

    /// <summary>One plan that the model says is a gain.</summary>
    Plan,

    /// <summary>All the plans that can be found, on top of the last such trial.</summary>
    PlanOn,

    /// <summary>A plan that starts from a near miss.</summary>
    Mend,

    /// <summary>One edit of one order.</summary>
    Order,

    /// <summary>A dial turns for the first time.</summary>
    Probe,

    /// <summary>Too much changed for a model to learn from it.</summary>
    Leap,
}

/// <summary>What the walk must remember of a trial while its batch is out.</summary>
/// <param name="Kind">What it changed.</param>
/// <param name="Arm">The arm that made it, or <see cref="NoArm"/>.</param>
/// <param name="Parent">An earlier trial of the walk's, <see cref="Here"/>, or below that a near miss.</param>
/// <param name="Order">The order that was edited, if one was.</param>
/// <param name="Edit">How it was.</param>
internal readonly record struct Step(
    StepKind Kind, int Arm = Step.NoArm, int Parent = Step.Here, int Order = 0, OrderEdit Edit = default)
{
    public const int NoArm = -1;
    public const int Here = -1;

    /// <summary>The near miss that it started from; negative if none.</summary>
    public int Miss => Here - 1 - Parent;

    public static int ParentFor(int miss) => Here - 1 - miss;
}
