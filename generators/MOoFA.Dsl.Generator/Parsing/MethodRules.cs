using MOoFA.Generator.Diagnostics;

namespace MOoFA.Generator.Parsing;

/// <summary>Checks what can be told from one method's signature alone.</summary>
internal static class MethodRules
{
    public static void Check(MarkedMethod method, Findings findings)
    {
        if (!method.Symbol.IsStatic)
        {
            findings.Add(Rules.NotStatic, method.Location, method.Name);
        }

        if (WhyUncallable(method.Symbol) is { } reason)
        {
            findings.Add(Rules.UnsupportedMethod, method.Location, method.Name, reason);
        }
        else if (ResultFault(method) is { } fault)
        {
            findings.Add(Rules.UnsupportedResult, method.Location, method.Name, fault);
        }

        foreach (IParameterSymbol parameter in method.Symbol.Parameters)
        {
            if (parameter.RefKind is RefKind.Ref or RefKind.Out
                || (parameter.RefKind != RefKind.None && parameter.IsSameAs(method.Destination)))
            {
                findings.Add(Rules.UnsupportedParameter, parameter.Locations[0], parameter.Name,
                    "is passed by reference: pass it by value, and share a result through a [Derived] method");
            }
        }

        if ((method.Destination?.FirstOfVariable() ?? method.Destination?.Find(Attributes.Context)) is { } stray)
        {
            findings.Add(Rules.MisplacedAttribute, stray.Locate(), stray.ShortName(),
                "this span receives the method's outputs, so remove the attribute");
        }

        if (method.IsOutput && method.Symbol.Find(Attributes.Derived) is { } derived)
        {
            findings.Add(Rules.NoEffect, derived.Locate(), "[Derived]",
                "other methods can already read an objective or a constraint, so remove it");
        }
    }

    private static string? WhyUncallable(IMethodSymbol method) => method switch
    {
        { IsGenericMethod: true } => "it is generic, so remove its type parameters",
        { IsAsync: true } when !method.ReturnType.IsTask() => "it is async, so return a Task or a ValueTask",
        { IsStatic: true } and ({ IsAbstract: true } or { IsVirtual: true }) =>
            "it is abstract or virtual, so make it a plain static method",
        { IsVararg: true } => "it takes __arglist, so name each parameter",
        { IsPartialDefinition: true, PartialImplementationPart: null } => "it has no body, so give it one",
        { IsConditional: true } => "calls to it can be left out, so remove [Conditional]",
        _ when method.Has("System.Runtime.InteropServices", "UnmanagedCallersOnlyAttribute") =>
            "C# cannot call it, so remove [UnmanagedCallersOnly]",
        _ when method.IsForbidden() => "it is obsolete and using it is an error, so remove [Obsolete]",
        _ => null,
    };

    private static string? ResultFault(MarkedMethod method)
    {
        ITypeSymbol? type = method.ResultType;
        string returns = $"returns '{method.Symbol.ReturnType.ToText()}'";
        if (!method.IsOutput)
        {
            return type is null || type.IsPointer() ? $"{returns}: return the value that other methods share" : null;
        }

        if (method.Count is not null)
        {
            return CountFault(method);
        }

        if (type is null)
        {
            return "returns nothing: return a number, or set Count and write to a last parameter of type "
                + $"{DestinationKind(method)}<double>";
        }

        return type.IsNumber() ? null
            : method.Objective is not null ? $"{returns}: an objective must return a number"
            : type.SpecialType == SpecialType.System_Boolean ? null
            : $"{returns}: a constraint must return a number or a bool";
    }

    private static string? CountFault(MarkedMethod method) =>
        method.Count < 1 ? "has a Count below 1: state how many values it writes"
        : method.Constraint?.Named("Count") is int other && other != method.Count
            ? "has one Count as an objective and another as a constraint: make them equal"
        : method.ResultType is not null
            || method.Destination?.Type.ElementOf(DestinationKind(method))?.SpecialType != SpecialType.System_Double
            ? $"has a Count: make it {(method.IsAwaited ? "return a plain Task or ValueTask" : "void")} with a last "
                + $"parameter of type {DestinationKind(method)}<double>, or remove the Count"
        : null;

    private static string DestinationKind(MarkedMethod method) => method.IsAwaited ? "Memory" : "Span";
}
