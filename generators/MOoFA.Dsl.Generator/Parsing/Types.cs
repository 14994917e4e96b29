using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Questions about the user's types, and their names in code and in messages.</summary>
internal static class Types
{
    private static readonly SymbolDisplayFormat AnnotatedFormat = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static bool Is(this ITypeSymbol? type, string space, string name) =>
        type is INamedTypeSymbol { ContainingType: null }
        && type.Name == name
        && type.ContainingNamespace?.ToDisplayString() == space;

    public static bool IsSameAs(this ISymbol? symbol, ISymbol? other) =>
        SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool IsInteger(this ITypeSymbol type) => type.SpecialType
        is >= SpecialType.System_SByte and <= SpecialType.System_UInt64
        or SpecialType.System_IntPtr or SpecialType.System_UIntPtr;

    public static bool IsNumber(this ITypeSymbol type) => type.IsInteger() || type.SpecialType
        is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal;

    public static bool IsPointer(this ITypeSymbol type) =>
        type.Parts().Any(part => part.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer);

    public static bool IsUnknown(this ITypeSymbol type) => type.Parts().Any(part => part.TypeKind == TypeKind.Error);

    public static ITypeSymbol WithoutDynamic(this ITypeSymbol type, Compilation compilation) =>
        type.TypeKind == TypeKind.Dynamic ? compilation.ObjectType : type;

    /// <summary>Returns T for <c>System.name&lt;T&gt;</c>, and otherwise null.</summary>
    public static ITypeSymbol? ElementOf(this ITypeSymbol type, string name) =>
        type is INamedTypeSymbol { Arity: 1 } named && type.Is("System", name) ? named.TypeArguments[0] : null;

    /// <summary>Returns the type of one element of a vector, or of a scalar.</summary>
    public static ITypeSymbol ElementOrSelf(this ITypeSymbol type) => type.VectorElement() ?? type;

    /// <summary>Returns T for the types in which a vector arrives, and otherwise null.</summary>
    public static ITypeSymbol? VectorElement(this ITypeSymbol type) =>
        type.ElementOf("ReadOnlySpan") ?? type.ElementOf("ReadOnlyMemory");

    /// <summary>Whether one variable can arrive as both types. Each use of a vector is a span or memory.</summary>
    public static bool IsSameVariableAs(this ITypeSymbol type, ITypeSymbol other) =>
        type.IsSameAs(other) || (type.VectorElement() is { } element && element.IsSameAs(other.VectorElement()));

    public static bool IsToken(this ITypeSymbol type) => type.Is("System.Threading", "CancellationToken");

    public static bool IsTask(this ITypeSymbol type) =>
        type.Is("System.Threading.Tasks", "Task") || type.Is("System.Threading.Tasks", "ValueTask");

    /// <summary>Returns the kind of variable that a parameter of this type would be, if any.</summary>
    public static VariableKind? AsVariable(this ITypeSymbol type) =>
        type.ElementOrSelf().SpecialType switch
        {
            SpecialType.System_Double => VariableKind.Real,
            SpecialType.System_Int32 => VariableKind.Whole,
            SpecialType.System_Boolean => VariableKind.Flag,
            _ => type.ElementOrSelf().TypeKind == TypeKind.Enum ? VariableKind.Choice : null,
        };

    /// <summary>Returns the type and then each type that contains it.</summary>
    public static IEnumerable<INamedTypeSymbol> AndContainers(this INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
        {
            yield return type;
        }
    }

    /// <summary>Returns every type that writing this one's name would mention.</summary>
    public static IEnumerable<ITypeSymbol> Parts(this ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.Parts(),
        INamedTypeSymbol { IsUnboundGenericType: false } named =>
            named.AndContainers().SelectMany(part => part.TypeArguments.SelectMany(Parts).Prepend(part)),
        _ => [type],
    };

    public static string ToCode(this ITypeSymbol type) => type.ToDisplayString(AnnotatedFormat);

    public static string ToText(this ITypeSymbol type) =>
        type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
}
