using static System.FormattableString;

namespace MOoFA;

public sealed partial class ProblemBuilder
{
    /// <summary>Adds an order: each whole number from 0 to <paramref name="length"/> less one, once.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="length">The number of elements.</param>
    public ProblemBuilder Permutation(string name, int length)
    {
        const int Longest = SolverLimits.MaxPermutationLength;
        if (length > Longest)
        {
            throw Invalid(name, Invariant($"has {length:N0} elements, but a permutation may have {Longest:N0}"));
        }

        var group = new VariableGroup(name, _variables.Count, length, sum: null, isWhole: true);
        int place = 0;
        return AddAlike(name, length, element =>
            new(element, VariableKind.Whole, 0, length - 1) { Group = group, InactiveValue = place++ });
    }

    /// <summary>Makes the elements of a vector add up to a number, which their bounds and step must allow.</summary>
    /// <param name="name">The name of a vector of reals, whole numbers or flags that is already declared.</param>
    /// <param name="sum">What they add up to. For flags, how many are true.</param>
    public ProblemBuilder Sum(string name, double sum)
    {
        Declaration vector = Find(_declarations, name, "a variable");
        VariableInfo[] elements = CopyElements(vector);
        string? fault = elements.FirstOrDefault() switch
        {
            _ when !vector.IsVector => "it is not a vector",
            { Group.IsPermutation: true } => "it is a permutation",
            { Group: not null } => "it has one already",
            { Kind: VariableKind.Choice } or { Unordered: true } => "its values are labels, which do not add up",
            { Values.Count: > 0 } => "its values are listed, and a sum needs a range",
            _ => SumFilling.FindFault(elements, sum) is { } reason ? Invariant(reason) : null,
        };
        if (fault is not null)
        {
            throw Invalid(name, Invariant($"cannot have a sum of {sum}: {fault}"));
        }

        bool isWhole = elements is [{ Kind: not VariableKind.Real }, ..];
        var group = new VariableGroup(name, vector.Start, vector.Length, sum + 0.0, isWhole);
        double[] resting = SumFilling.Fill(elements, sum);
        for (int i = 0; i < elements.Length; i++)
        {
            (elements[i].Group, elements[i].InactiveValue) = (group, resting[i]);
            _variables[vector.Start + i] = elements[i];
        }

        return this;
    }

    /// <summary>Makes whole numbers labels, so that 2 is no nearer to 3 than to 5.</summary>
    /// <param name="name">The name of a whole number, or a vector of them, that is already declared.</param>
    public ProblemBuilder Unordered(string name)
    {
        Declaration labels = Find(_declarations, name, "a variable");
        VariableInfo[] elements = CopyElements(labels);
        string? fault = elements.FirstOrDefault() switch
        {
            { Kind: not VariableKind.Whole } or { Values.Count: > 0 } => "it is not a range of whole numbers",
            { Group: not null } => "it is a permutation or has a sum",
            { Log: true } or { Step: > 0 } => "Log and Step need an order",
            _ => null,
        };
        if (fault is not null)
        {
            throw Invalid(name, $"cannot be unordered: {fault}");
        }

        for (int i = 0; i < elements.Length; i++)
        {
            elements[i].Unordered = true;
            _variables[labels.Start + i] = elements[i];
        }

        return this;
    }

    private VariableInfo[] CopyElements(Declaration declaration) =>
        [.. _variables.GetRange(declaration.Start, declaration.Length).Select(element => element.Copy())];
}
