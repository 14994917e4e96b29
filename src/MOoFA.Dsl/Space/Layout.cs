using MOoFA.Space.Kinds;

namespace MOoFA.Space;

/// <summary>A sector, with where its coordinates start in a position and its variables in a point.</summary>
internal sealed record PlacedSector(Sector Sector, int Start, int FirstVariable)
{
    public int Dimensions { get; } = Sector.Dimensions;

    public int Length { get; } = Sector.Length;

    public Span<double> Coordinates(Span<double> position) => position.Slice(Start, Dimensions);

    public ReadOnlySpan<double> Coordinates(ReadOnlySpan<double> position) => position.Slice(Start, Dimensions);

    public Span<double> Variables(Span<double> point) => point.Slice(FirstVariable, Length);

    public ReadOnlySpan<double> Variables(ReadOnlySpan<double> point) => point.Slice(FirstVariable, Length);
}

/// <summary>Cuts a problem's variables into sectors. This is the one place that picks a variable's kind.</summary>
internal static class Layout
{
    private delegate Sector Kind(VariableInfo[] variables);

    public static PlacedSector[] Of(ProblemDefinition definition)
    {
        VariableInfo[] variables = [.. definition.Variables];
        Kind[] kinds = Array.ConvertAll(variables, KindOf);

        // A position needs a coordinate, even if it has only one cell.
        if (Array.TrueForAll(kinds, kind => kind == Fixed))
        {
            kinds[0] = Grid;
        }

        // A variable that makes others active is a sector by itself, so that its level can be told.
        HashSet<int> deciders = [.. variables.Select(variable => variable.ActiveWhen?.Variable ?? -1)];
        var sectors = new List<PlacedSector>();
        for (int first = 0, end = 1, start = 0; first < variables.Length; end++)
        {
            if (end == variables.Length || kinds[end] != kinds[first] || variables[end].Group != variables[first].Group
                || variables[end].ActiveWhen != variables[first].ActiveWhen
                || deciders.Contains(first) || deciders.Contains(end))
            {
                sectors.Add(new PlacedSector(kinds[first](variables[first..end]), start, first));
                (first, start) = (end, start + sectors[^1].Dimensions);
            }
        }

        return [.. sectors];
    }

    private static Kind KindOf(VariableInfo variable) => variable switch
    {
        { Group.IsPermutation: true, Group.Length: > 1 } => Order,
        { Group.IsPermutation: false } => variable.Spacing > 0 ? GridSum : RealSum,
        _ when !Ladder.Suits(variable) => Real,
        _ when new Ladder(variable).Levels == 1 => Fixed,
        { Kind: VariableKind.Choice } or { Unordered: true } => Label,
        _ => Grid,
    };

    private static OrderSector Order(VariableInfo[] variables) => new(variables);

    private static GridSumSector GridSum(VariableInfo[] variables) => new(variables);

    private static RealSumSector RealSum(VariableInfo[] variables) => new(variables);

    private static RealSector Real(VariableInfo[] variables) => new(variables);

    private static FixedSector Fixed(VariableInfo[] variables) => new(variables);

    private static LabelSector Label(VariableInfo[] variables) => new(variables);

    private static GridSector Grid(VariableInfo[] variables) => new(variables);
}
