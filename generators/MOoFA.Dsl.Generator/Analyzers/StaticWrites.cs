using Microsoft.CodeAnalysis.Operations;
using MOoFA.Generator.Parsing;

namespace MOoFA.Generator.Analyzers;

/// <summary>Recognises unguarded writes to static state.</summary>
internal static class StaticWrites
{
    private static readonly HashSet<string> Mutators =
    [
        "Add", "AddRange", "TryAdd", "Insert", "Remove", "RemoveAt", "RemoveAll", "Clear", "Fill", "Sort", "Reverse",
        "Push", "Pop", "Enqueue", "Dequeue", "Append", "AppendLine",
    ];

    /// <summary>Returns the static field or property that the operation changes, or null.</summary>
    public static ISymbol? Target(IOperation operation)
    {
        ISymbol? target = Written(operation).Select(StaticRoot).FirstOrDefault(root => root is not null);
        bool isSafe = target is null || target.Has("System", nameof(ThreadStaticAttribute)) || IsLocked(operation);
        return isSafe ? null : target;
    }

    private static IOperation[] Written(IOperation operation) => operation switch
    {
        IAssignmentOperation { Target: ITupleOperation tuple } => [.. tuple.Elements],
        ISimpleAssignmentOperation { IsRef: true } => [],
        IAssignmentOperation assignment => [assignment.Target],
        IIncrementOrDecrementOperation step => [step.Target],
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument when !IsHarmless(argument) =>
            [argument.Value],
        IInvocationOperation call when IsMutator(call.TargetMethod) =>
            [call.Instance ?? call.Arguments.FirstOrDefault()?.Value ?? call],
        _ => [],
    };

    private static bool IsHarmless(IArgumentOperation argument) =>
        argument.Parent is IInvocationOperation { TargetMethod: var method } call
        && method.ContainingType.Name switch
        {
            "Unsafe" or "MemoryMarshal" or "Volatile" or "LazyInitializer" => true,

            // An atomic counter is sound, as long as the evaluation does not go on to use the count.
            "Interlocked" => method.Name == "Read"
                || call.Parent is IExpressionStatementOperation or IAssignmentOperation { Target: IDiscardOperation },
            _ => false,
        };

    private static bool IsMutator(IMethodSymbol method) =>
        Mutators.Contains(method.Name)
        && (method.ContainingType.SpecialType == SpecialType.System_Array
            || method.ContainingType.Is("System", "Span")
            || method.ContainingNamespace?.ToDisplayString() is "System.Collections.Generic" or "System.Text");

    /// <summary>Follows <c>a.b[i].c</c> to <c>a</c>, and returns it if it is static and not made for sharing.</summary>
    private static ISymbol? StaticRoot(IOperation? place) => place switch
    {
        IPropertyReferenceOperation { Property: { IsStatic: true } property } when IsComputed(property) => null,
        IMemberReferenceOperation { Member: { IsStatic: true } member } => member,
        IMemberReferenceOperation reference =>
            IsThreadSafe(reference.Member.ContainingType) ? null : StaticRoot(reference.Instance),
        IArrayElementReferenceOperation element => StaticRoot(element.ArrayReference),
        IImplicitIndexerReferenceOperation element => StaticRoot(element.Instance),
        IConversionOperation conversion => StaticRoot(conversion.Operand),
        IInvocationOperation { TargetMethod.Name: "AsSpan", Arguments: [var array, ..] } => StaticRoot(array.Value),
        _ => null,
    };

    // Such a property may well hand each thread an object of its own.
    private static bool IsComputed(IPropertySymbol property) =>
        property.IsReadOnly
        && !property.ContainingType.GetMembers().OfType<IFieldSymbol>()
            .Any(field => property.IsSameAs(field.AssociatedSymbol));

    private static bool IsThreadSafe(INamedTypeSymbol? type) =>
        type?.ContainingNamespace?.ToDisplayString() is "System.Collections.Concurrent" or "System.Threading";

    private static bool IsLocked(IOperation? operation) =>
        operation is not null && (operation is ILockOperation || IsLocked(operation.Parent));
}
