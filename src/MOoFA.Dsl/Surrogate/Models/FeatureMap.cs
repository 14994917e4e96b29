using MOoFA.Space;
using MOoFA.Space.Kinds;

namespace MOoFA.Surrogate.Models;

/// <summary>Turns a position into the features that the models compare, one for each coordinate.</summary>
internal sealed class FeatureMap(SearchSpace space)
{
    // Differences count up to 1, so this puts all labels equally far apart.
    private const double LabelScale = 1e15;

    private readonly int[] _variableOf = new int[space.Dimensions];
    private readonly double[] _position = new double[space.Stride];
    private readonly double[] _row = new double[space.Definition.VariableCount + space.Stride];
    private ProblemDefinition? _definition;

    /// <summary>The values at the position that was written last.</summary>
    public ReadOnlySpan<double> Point => _row.AsSpan(0, space.Definition.VariableCount);

    /// <summary>Follows the space, which may have become another problem's.</summary>
    public void Reset()
    {
        if (_definition == space.Definition)
        {
            return;
        }

        _definition = space.Definition;
        foreach (PlacedSector placed in Layout.Of(_definition))
        {
            for (int i = 0; i < placed.Dimensions; i++)
            {
                _variableOf[placed.Start + i] = placed.FirstVariable + i;
            }
        }
    }

    /// <summary>Whether the models may be asked about a coordinate's values between the allowed ones.</summary>
    public bool IsSmooth(int d) =>
        space.Textures[d] == Texture.Continuous || (space.Textures[d] == Texture.Fine && VariableAt(d).Group is null);

    /// <summary>Writes the features of the point at a position. An inactive variable has a value of its own.</summary>
    public void Write(ReadOnlySpan<double> position, Span<double> features)
    {
        position.CopyTo(_position);
        space.Decode(_position, _row);
        for (int d = 0; d < features.Length; d++)
        {
            bool isActive = space.Definition.IsActive(_row, _variableOf[d]);
            VariableInfo variable = VariableAt(d);
            features[d] = variable.Kind == VariableKind.Choice || variable.Unordered
                ? (isActive ? _position[d] * LabelScale : -1)
                : !isActive ? 0.5
                : space.Textures[d] == Texture.Fine && variable.Group is null ? position[d]
                : _position[d];
        }
    }

    /// <summary>Lists the features of some variables, and of those that make them active. Returns how many.</summary>
    public int List(IReadOnlyList<Range>? variables, Span<int> features)
    {
        Span<bool> isRead = stackalloc bool[space.Definition.VariableCount];
        isRead.Fill(variables is null);
        for (int r = 0; r < variables?.Count; r++)
        {
            for (int v = variables[r].Start.Value; v < variables[r].End.Value; v++)
            {
                for (int? next = v; next is int each; next = space.Definition.Variables[each].ActiveWhen?.Variable)
                {
                    isRead[each] = true;
                }
            }
        }

        int count = 0;
        for (int d = 0; d < _variableOf.Length; d++)
        {
            if (isRead[_variableOf[d]])
            {
                features[count++] = d;
            }
        }

        return count;
    }

    /// <summary>The mean square of the differences between two points' features.</summary>
    public static double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int d = 0; d < a.Length; d++)
        {
            sum += Math.Min((a[d] - b[d]) * (a[d] - b[d]), 1);
        }

        return sum / a.Length;
    }

    private VariableInfo VariableAt(int d) => space.Definition.Variables[_variableOf[d]];
}
