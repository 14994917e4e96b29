namespace MOoFA;

/// <summary>Members of every solution. They are extensions so that no variable's name can collide with them.</summary>
public static class SolutionExtensions
{
    /// <summary>Returns the numbers behind a solution.</summary>
    /// <typeparam name="TSolution">The problem's solution type.</typeparam>
    /// <param name="solution">Any solution.</param>
    public static Design AsDesign<TSolution>(this TSolution solution)
        where TSolution : struct, ISolution<TSolution> => solution.Design;

    /// <summary>Returns a copy that stays valid after the solver has moved on.</summary>
    /// <typeparam name="TSolution">The problem's solution type.</typeparam>
    /// <param name="solution">A solution read from a solver's current front or batch.</param>
    public static TSolution Copy<TSolution>(this TSolution solution)
        where TSolution : struct, ISolution<TSolution> => TSolution.From(solution.Design.Detach());
}
