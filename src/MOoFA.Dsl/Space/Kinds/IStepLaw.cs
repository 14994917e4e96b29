namespace MOoFA.Space.Kinds;

/// <summary>A source of steps along one coordinate of the unit cube.</summary>
internal interface IStepLaw
{
    /// <summary>The length of a usual step.</summary>
    double Scale { get; }

    double NextStep();
}
