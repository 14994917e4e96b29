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
