namespace MOoFA;

/// <summary>A typed view of a <see cref="MOoFA.Design"/>. Each generated <c>Solution</c> is one.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
public interface ISolution<TSelf>
    where TSelf : struct, ISolution<TSelf>
{
    /// <summary>The numbers behind this solution.</summary>
    Design Design { get; }

    /// <summary>Returns the typed view of a design.</summary>
    /// <param name="design">A design of this solution's problem.</param>
    static abstract TSelf From(Design design);
}
