using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MOoFA.Generator.Parsing;

namespace MOoFA.Generator.Analyzers;

/// <summary>Recognises the operations that put something on the heap.</summary>
internal static class Allocations
{
    private const string UseStack = "use stackalloc or a span, or make it once and keep it in the context";
    private const string UseStruct = "use a struct, or make it once and keep it in the context";

    private static readonly (string, string) Linq = ("LINQ", "write a loop");
    private static readonly (string, string) Text = ("Building a string", "build it only where an exception is thrown");

    /// <summary>Returns what allocates and how to avoid it, or null.</summary>
    public static (string What, string Mend)? Describe(IOperation operation) => operation switch
    {
        { ConstantValue.HasValue: true } => null,
        IArrayCreationOperation array when !IsFree(array) =>
            (array.IsImplicit ? "A params array" : "A new array", UseStack),
        // A generator kept in the context would make each value depend on the order of the evaluations.
        IObjectCreationOperation when operation.Type.Is("System", "Random") =>
            ("A new 'Random'", "draw the samples once and keep them in the context"),
        IObjectCreationOperation or IAnonymousObjectCreationOperation or IWithOperation
            when operation.Type is { IsReferenceType: true } type => ($"A new '{type.ToText()}'", UseStruct),
        IConversionOperation { Operand.Syntax: CollectionExpressionSyntax items, Type: { } type } conversion
            when conversion.Operand is not IConversionOperation && IsOnHeap(items, type) =>
            ("A new collection", UseStack),
        IConversionOperation conversion when IsBoxing(conversion) =>
            ($"Boxing '{conversion.Operand.Type!.ToText()}'", "keep the value in its own type"),
        IDelegateCreationOperation { Target: var target } when Captures(target) =>
            ("A delegate that captures variables", "call a local function, or pass the values to a static lambda"),
        ITranslatedQueryOperation => Linq,
        IInterpolatedStringOperation { Parent: not IInterpolatedStringHandlerCreationOperation } => Text,
        IBinaryOperation or ICompoundAssignmentOperation when IsString(operation.Type) => Text,
        IInvocationOperation call => Describe(call.TargetMethod),
        _ => null,
    };

    private static (string, string)? Describe(IMethodSymbol method)
    {
        INamedTypeSymbol owner = method.ContainingType;
        if (owner.Is("System.Linq", "Enumerable") || owner.Is("System.Linq", "ParallelEnumerable"))
        {
            return method.Name == "Empty" ? null : Linq;
        }

        if (IsString(method.ReturnType) && (method.Name == nameof(ToString) || IsString(owner)))
        {
            return Text;
        }

        bool copies = method.Name is "ToArray" or "ToList" or "Clone" or "Split" or "GetSubArray" or "GetValues";
        return copies && method.ReturnType.IsReferenceType && method.DeclaringSyntaxReferences.IsEmpty
            ? ($"'{method.Name}'", UseStack)
            : null;
    }

    private static bool IsString(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_String;

    /// <summary>The compiler shares an empty params array, and reads constants for a span from the assembly.</summary>
    private static bool IsFree(IArrayCreationOperation array) =>
        array.Initializer is { ElementValues: var values }
        && ((array.IsImplicit && values.IsEmpty)
            || (array.Parent is IConversionOperation { Type: { } target }
                && target.ElementOf("ReadOnlySpan") is { IsValueType: true, SpecialType: not SpecialType.System_Decimal }
                && values.All(value => value.ConstantValue.HasValue)));

    private static bool IsOnHeap(CollectionExpressionSyntax items, ITypeSymbol type) =>
        type.IsRefLikeType
            ? items.Elements.Any(SyntaxKind.SpreadElement)
            : items.Elements.Count > 0 || type.TypeKind == TypeKind.Class;

    // The JIT removes the boxes of HasFlag and of a comparison with null.
    private static bool IsBoxing(IConversionOperation conversion) =>
        conversion.GetConversion().IsBoxing
        && conversion.Operand.Type is { TypeKind: not TypeKind.TypeParameter }
        && conversion.Parent is not (
            IBinaryOperation
            or IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: nameof(Enum.HasFlag) } }
            or IInvocationOperation { TargetMethod.Name: nameof(Enum.HasFlag) });

    private static bool Captures(IOperation target) => target switch
    {
        IAnonymousFunctionOperation lambda => ReadsOuterVariable(lambda),
        IMethodReferenceOperation { Method: { MethodKind: MethodKind.LocalFunction } local } =>
            Root(target).Descendants().OfType<ILocalFunctionOperation>()
                .Any(function => function.Symbol.IsSameAs(local) && ReadsOuterVariable(function)),
        IMethodReferenceOperation reference => reference.Instance is not null,
        _ => false,
    };

    private static IOperation Root(IOperation operation) => operation.Parent is null ? operation : Root(operation.Parent);

    private static bool ReadsOuterVariable(IOperation function) => function.Descendants()
        .Select(operation => operation switch
        {
            ILocalReferenceOperation { Local.IsConst: false } reference => reference.Local,
            IParameterReferenceOperation reference => (ISymbol)reference.Parameter,
            _ => null,
        })
        .Any(symbol => symbol?.Locations is [var location, ..] && !function.Syntax.Span.Contains(location.SourceSpan));
}
