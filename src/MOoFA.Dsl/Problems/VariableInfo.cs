using System.Globalization;

namespace MOoFA;

/// <summary>One number of a point: a scalar variable, or one element of a vector.</summary>
public sealed class VariableInfo
{
    internal VariableInfo(string name, VariableKind kind, double lower, double upper)
    {
        Name = name;
        Kind = kind;
        Lower = lower;
        Upper = upper;
        InactiveValue = lower;
    }

    /// <summary>The declared name, with the index for an element of a vector: <c>x[3]</c>.</summary>
    public string Name { get; }

    /// <summary>The values that it can take.</summary>
    public VariableKind Kind { get; }

    /// <summary>The smallest value.</summary>
    public double Lower { get; }

    /// <summary>The largest value.</summary>
    public double Upper { get; }

    /// <summary>Whether the search treats each decade alike.</summary>
    public bool Log { get; internal init; }

    /// <summary>The spacing of the grid, or 0 if there is none.</summary>
    public double Step { get; internal init; }

    /// <summary>The names and values of a <see cref="VariableKind.Choice"/>; empty for other kinds.</summary>
    public IReadOnlyList<(string Name, double Value)> Choices { get; internal init; } = [];

    /// <summary>The only numbers that it can take, as declared; empty unless they were listed.</summary>
    public IReadOnlyList<double> Values { get; internal init; } = [];

    /// <summary>Whether its whole numbers are labels, none nearer to one than to another.</summary>
    public bool Unordered { get; internal set; }

    /// <summary>The permutation, or the vector with a sum, that it is an element of.</summary>
    public VariableGroup? Group { get; internal set; }

    /// <summary>When it is searched, or null for always. The elements of a vector share one.</summary>
    public VariableActivation? ActiveWhen { get; internal set; }

    /// <summary>
    /// Its value while it is not active: the lower bound or the first declared value. A permutation is then in rising
    /// order, and a vector with a sum has fixed values that meet it.
    /// </summary>
    public double InactiveValue { get; internal set; }

    /// <summary>The distance between neighbouring values of a range, or 0 if it is continuous.</summary>
    internal double Spacing => Step > 0 ? Step : Kind == VariableKind.Real ? 0 : 1;

    /// <summary>Writes a value as its choice's name, as true or false, or as a number that reads back exactly.</summary>
    /// <param name="value">A value of this variable.</param>
    public string Format(double value)
    {
        if (Kind == VariableKind.Flag)
        {
            return value != 0 ? "true" : "false";
        }

        int choice = IndexOfChoice(value);
        return choice >= 0 ? Choices[choice].Name : value.ToString("R", CultureInfo.InvariantCulture);
    }

    /// <summary>The builder changes only copies, since a definition that it has built may hold the original.</summary>
    internal VariableInfo Copy() => (VariableInfo)MemberwiseClone();

    internal int IndexOfChoice(double value)
    {
        for (int i = 0; i < Choices.Count; i++)
        {
            if (Choices[i].Value == value)
            {
                return i;
            }
        }

        return -1;
    }
}
