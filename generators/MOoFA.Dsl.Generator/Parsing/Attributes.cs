using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MOoFA.Generator.Parsing;

/// <summary>Finds and reads the language's attributes.</summary>
internal static class Attributes
{
    public const string Objective = "ObjectiveAttribute";
    public const string Constraint = "ConstraintAttribute";
    public const string Derived = "DerivedAttribute";
    public const string Bounds = "BoundsAttribute";
    public const string Context = "ContextAttribute";
    public const string Permutation = "PermutationAttribute";
    public const string OneOf = "OneOfAttribute";
    public const string ActiveWhen = "ActiveWhenAttribute";

    /// <summary>The attributes that make a method part of a problem.</summary>
    public static readonly IReadOnlyList<string> Roles = [Objective, Constraint, Derived];

    private static readonly string[] OfVariables = [Bounds, Permutation, OneOf, ActiveWhen];

    public static AttributeData? Find(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is("MOoFA", name));

    public static AttributeData? FirstRole(this ISymbol symbol) =>
        symbol.GetAttributes().FirstOrDefault(attribute => Roles.Any(role => attribute.AttributeClass.Is("MOoFA", role)));

    /// <summary>Returns an attribute that only a variable can have.</summary>
    public static AttributeData? FirstOfVariable(this ISymbol symbol) =>
        OfVariables.Select(symbol.Find).FirstOrDefault(attribute => attribute is not null);

    /// <summary>Returns the items of the <c>params</c> array that ends the constructor's arguments.</summary>
    public static IReadOnlyList<TypedConstant> Listed(this AttributeData attribute) =>
        attribute.ConstructorArguments is [.., { Kind: TypedConstantKind.Array, IsNull: false } list]
            ? list.Values
            : Array.Empty<TypedConstant>();

    public static bool Has(this ISymbol symbol, string space, string name) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass.Is(space, name));

    public static string ShortName(this AttributeData attribute) =>
        attribute.AttributeClass!.Name[..^nameof(Attribute).Length];

    public static object? Named(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value;

    public static AttributeSyntax? Syntax(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    public static AttributeArgumentSyntax? ArgumentSyntax(this AttributeData attribute, string name) =>
        attribute.Syntax()?.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name);

    /// <summary>Locates a named argument if it is there, and otherwise the attribute.</summary>
    public static Location Locate(this AttributeData attribute, string argument = "") =>
        attribute.ArgumentSyntax(argument)?.GetLocation() ?? attribute.Syntax()?.GetLocation() ?? Location.None;

    /// <summary>Whether the compiler failed to understand the attribute, and so reports an error of its own.</summary>
    public static bool IsUnreadable(this AttributeData attribute) =>
        attribute.AttributeConstructor is null
        || attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(argument => argument.Value))
            .Concat(attribute.Listed())
            .Any(value => value.Kind == TypedConstantKind.Error);
}
