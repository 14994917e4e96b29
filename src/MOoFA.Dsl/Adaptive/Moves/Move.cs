namespace MOoFA.Adaptive.Moves;

/// <summary>Where a trial comes from. The members up to the scouts compete for places in a batch.</summary>
internal enum Move
{
    Attraction,
    Flight,
    Exchange,
    Gap,
    Echo,
    FirstScout,
    SecondScout,

    /// <summary>A correction of a trial that just missed the constraints.</summary>
    Repair,

    /// <summary>The trial of an <see cref="ISpecialist"/>.</summary>
    Specialist,

    /// <summary>A random point, or one of the user's.</summary>
    Founder,
}
