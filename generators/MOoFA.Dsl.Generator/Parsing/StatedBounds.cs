namespace MOoFA.Generator.Parsing;

/// <summary>
/// What one <c>[Bounds]</c> says, or the length in a <c>[Permutation]</c> or <c>[OneOf]</c>. A setting that it leaves
/// out is null.
/// </summary>
internal sealed class StatedBounds
{
    private StatedBounds(AttributeData attribute, ISymbol owner)
    {
        Attribute = attribute;
        IsOnMethod = owner is IMethodSymbol;
        MethodName = (IsOnMethod ? owner : owner.ContainingSymbol).Name;
        if (attribute.ConstructorArguments is [{ Value: double lower }, { Value: double upper }])
        {
            (Lower, Upper) = (lower, upper);
        }
    }

    public AttributeData Attribute { get; }

    public bool IsOnMethod { get; }

    public string MethodName { get; }

    public double? Lower { get; }

    public double? Upper { get; }

    public bool Log => Attribute.Named(nameof(Log)) is true;

    public double? Step => Attribute.Named(nameof(Step)) as double?;

    public int? Length => Attribute.Named(nameof(Length)) as int?;

    public string? LengthFrom => Attribute.Named(nameof(LengthFrom)) as string;

    public string? LowerFrom => Attribute.Named(nameof(LowerFrom)) as string;

    public string? UpperFrom => Attribute.Named(nameof(UpperFrom)) as string;

    public double? Sum => Attribute.Named(nameof(Sum)) as double?;

    public string? SumFrom => Attribute.Named(nameof(SumFrom)) as string;

    public bool Unordered => Attribute.Named(nameof(Unordered)) is true;

    public bool HasSum => Sum is not null || SumFrom is not null;

    public Location SumLocation => Attribute.Locate(Sum is null ? nameof(SumFrom) : nameof(Sum));

    public bool HasRange => Lower is not null || LowerFrom is not null || UpperFrom is not null;

    public bool HasSpacing => Log || Step is not null;

    public bool HasLength => Length is not null || LengthFrom is not null;

    public static IEnumerable<StatedBounds> AllOn(ISymbol owner) =>
        new[] { Attributes.Bounds, Attributes.Permutation, Attributes.OneOf }
            .Select(owner.Find).OfType<AttributeData>().Select(attribute => new StatedBounds(attribute, owner));

    public bool Is(string attribute) => Attribute.AttributeClass!.Name == attribute;
}
