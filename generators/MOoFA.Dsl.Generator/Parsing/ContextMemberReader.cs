using Microsoft.CodeAnalysis.CSharp.Syntax;
using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Resolves <c>LengthFrom</c>, <c>SumFrom</c> and their like against the context's type.</summary>
internal sealed class ContextMemberReader(ProblemScope scope, NameTable names)
{
    public ContextMember? ReadLength(AttributeData bounds)
    {
        const string Argument = "LengthFrom";
        if (Resolve(bounds, Argument) is not { } access)
        {
            return null;
        }

        // A collection stands for its size.
        Access? length = access.Type.IsInteger() ? access
            : access.Type.SpecialType == SpecialType.System_String ? null
            : Step(access, "Length") ?? Step(access, "Count");
        return length is not null && length.Type.IsInteger()
            ? new ContextMember(length.Expression, length.Type.ToCode(), IsSequence: false, new(length.References))
            : Fail(bounds, Argument, $"which is '{access.Type.ToText()}': name an integer or a collection");
    }

    public ContextMember? ReadBound(AttributeData bounds, string argument, bool isVector)
    {
        if (Resolve(bounds, argument) is not { } access)
        {
            return null;
        }

        if (access.Type.IsNumber())
        {
            return new ContextMember(access.Expression, access.Type.ToCode(), IsSequence: false, new(access.References));
        }

        // Memory cannot be enumerated, and a span of decimals cannot be converted, without a copy.
        ITypeSymbol? copied = access.Type.ElementOf("ReadOnlyMemory") ?? access.Type.ElementOf("Memory")
            ?? access.Type.ElementOf("ReadOnlySpan") ?? access.Type.ElementOf("Span");
        if (isVector && (copied ?? EnumeratedType(access.Type)) is { } element && element.IsNumber())
        {
            string expression = copied is null ? access.Expression : $"{access.Expression}.ToArray()";
            return new ContextMember(expression, element.ToCode(), IsSequence: true, new(access.ReferencesAndSelf));
        }

        return Fail(bounds, argument, $"which is '{access.Type.ToText()}': name a number"
            + (isVector ? ", or an array, list or span of numbers" : ""));
    }

    private static ITypeSymbol? EnumeratedType(ITypeSymbol type) =>
        type.AllInterfaces.Prepend(type as INamedTypeSymbol).FirstOrDefault(candidate =>
            candidate?.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
            ?.TypeArguments[0];

    /// <summary>Returns the names in the argument. The value of nameof(Market.Assets.Count) is only the last.</summary>
    private static string[] Path(AttributeData bounds, string argument) =>
        bounds.ArgumentSyntax(argument)?.Expression
            is InvocationExpressionSyntax { ArgumentList.Arguments: [var operand] }
            ? [.. operand.DescendantNodes().OfType<SimpleNameSyntax>().Select(name => name.Identifier.ValueText)]
            : ((string)bounds.Named(argument)!).Split('.');

    private static ITypeSymbol? ValueType(ISymbol member) => member switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol { IsIndexer: false, GetMethod: not null } property => property.Type,
        IMethodSymbol { MethodKind: MethodKind.Ordinary, Parameters: [], Arity: 0 } method => method.ReturnType,
        _ => null,
    };

    private Access? Resolve(AttributeData bounds, string argument)
    {
        if (names.ContextType is not { } contextType)
        {
            Fail(bounds, argument, "but the problem has no context: add a parameter marked [Context]");
            return null;
        }

        // A path may start with a namespace and the type's name, so the longest ending that resolves is the member.
        string[] path = Path(bounds, argument);
        var root = new Access("context", contextType, []);
        for (int start = 0; start < path.Length; start++)
        {
            if (path.Skip(start).Aggregate((Access?)root, Step) is { } access)
            {
                return access;
            }
        }

        if (path is [var only] && names.Contexts.Any(context => context.Name == only))
        {
            return root;
        }

        if (!contextType.IsUnknown())
        {
            string? near =
                Spelling.Nearest(path.LastOrDefault() ?? "", Readable(contextType).Select(member => member.Name));
            Fail(bounds, argument, $"which is not a member of '{contextType.ToText()}' that the problem can read: "
                + (near is null ? "name an accessible property or field" : $"did you mean '{near}'?"));
        }

        return null;
    }

    private Access? Step(Access? owner, string name)
    {
        if (owner is null || Readable(owner.Type).FirstOrDefault(member => member.Name == name) is not { } member)
        {
            return null;
        }

        string suffix = Identifiers.Escape(name) + (member is IMethodSymbol ? "()" : "");
        return member.IsStatic
            ? new Access($"{member.ContainingType.ToCode()}.{suffix}", ValueType(member)!, [])
            : new Access($"{owner.Expression}.{suffix}", ValueType(member)!, owner.ReferencesAndSelf);
    }

    private IEnumerable<ISymbol> Readable(ITypeSymbol type)
    {
        List<ITypeSymbol> owners = [];
        for (ITypeSymbol? owner = type; owner is not null; owner = owner.BaseType)
        {
            owners.Add(owner);
        }

        return owners.Concat(type.TypeKind == TypeKind.Interface ? type.AllInterfaces.ToArray() : [])
            .SelectMany(owner => owner.GetMembers())
            .Where(member => ValueType(member) is not null
                && member is not ({ IsStatic: true } and ({ IsAbstract: true } or { IsVirtual: true }))
                && !member.IsForbidden()
                && scope.Compilation.IsSymbolAccessibleWithin(
                    (member as IPropertySymbol)?.GetMethod ?? member, scope.Type, member.IsStatic ? null : type));
    }

    private ContextMember? Fail(AttributeData bounds, string argument, string fault)
    {
        scope.Findings.Add(Rules.InvalidContextMember, bounds.Locate(argument), argument, bounds.Named(argument)!, fault);
        return null;
    }

    /// <param name="References">The expressions on the way to this one that could be null.</param>
    private sealed record Access(string Expression, ITypeSymbol Type, string[] References)
    {
        public string[] ReferencesAndSelf => Type.IsReferenceType ? [.. References, Expression] : References;
    }
}
