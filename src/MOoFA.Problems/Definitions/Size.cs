namespace MOoFA.Problems;

/// <summary>The context of a problem whose number of variables can be chosen.</summary>
internal sealed record Size(int Variables)
{
    public int AllButFirst => Variables - 1;
}
