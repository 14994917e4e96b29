using System.Globalization;

namespace MOoFA.Analysis;

/// <summary>One variable, objective or constraint of a <see cref="FrontTable"/>, with a value for each design.</summary>
public sealed class FrontColumn
{
    internal FrontColumn(string name, IReadOnlyList<double> values, IReadOnlyList<string>? labels = null)
    {
        Name = name;
        Values = values;
        Labels = labels ?? [];
    }

    /// <summary>The column's name.</summary>
    public string Name { get; }

    /// <summary>Whether this is an objective for which larger is better.</summary>
    public bool Maximize { get; internal init; }

    /// <summary>Each design's number, or in a column of text its index in <see cref="Labels"/>.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The texts that the column can hold, such as an enum's names; empty for a column of numbers.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>Whether the values are best shown on a logarithmic axis.</summary>
    internal bool Log { get; init; }

    /// <summary>Returns a design's label, or its number written so that it reads back exactly.</summary>
    /// <param name="design">The design's index.</param>
    public string Format(int design) =>
        Labels.Count > 0 ? Labels[(int)Values[design]] : Values[design].ToString("R", CultureInfo.InvariantCulture);

    internal static FrontColumn OfText(string name, IEnumerable<string> texts, IEnumerable<string>? known = null)
    {
        string[] cells = [.. texts];
        string[] labels = [.. (known ?? []).Concat(cells).Distinct()];
        var places = labels.Index().ToDictionary(label => label.Item, label => (double)label.Index);
        return new FrontColumn(name, [.. cells.Select(cell => places[cell])], labels.AsReadOnly());
    }

    internal FrontColumn Take(int[] designs) =>
        new(Name, [.. designs.Select(design => Values[design])], Labels) { Maximize = Maximize, Log = Log };

    internal FrontColumn AsObjective(bool maximize) => new(Name, Values) { Maximize = maximize };
}
