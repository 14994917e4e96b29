namespace MOoFA.Surrogate.Models;

/// <summary>How much work goes into a model's covariance.</summary>
internal enum Fitting
{
    None,

    /// <summary>A few steps from where it is.</summary>
    Onward,

    /// <summary>Those, and a new start from the prior, in case they are stuck.</summary>
    Afresh,
}
