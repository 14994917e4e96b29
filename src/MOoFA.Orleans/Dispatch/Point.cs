namespace MOoFA.Orleans.Dispatch;

/// <summary>An unanswered point. It waits in a <see cref="Dispatcher"/>, or is held by exactly one link.</summary>
internal sealed class Point(BatchCall call, int index, double[] variables, ProblemDefinition definition)
{
    private const int VariablesShown = 20;

    public BatchCall Call => call;

    public int Index => index;

    public double[] Variables => variables;

    /// <summary>How many times it was lost with its silo.</summary>
    public int Losses { get; set; }

    public override string ToString() =>
        string.Join(
            ", ",
            definition.Variables
                .Zip(variables, (variable, value) => $"{variable.Name} = {variable.Format(value)}")
                .Take(VariablesShown))
        + (variables.Length > VariablesShown ? ", and more" : "");
}
