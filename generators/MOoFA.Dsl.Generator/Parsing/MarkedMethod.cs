using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MOoFA.Generator.Parsing;

/// <summary>A method marked as an objective, a constraint or a derived value.</summary>
internal sealed class MarkedMethod
{
    private MarkedMethod(IMethodSymbol symbol, MethodDeclarationSyntax syntax)
    {
        Symbol = symbol;
        Syntax = syntax;
        Objective = symbol.Find(Attributes.Objective);
        Constraint = symbol.Find(Attributes.Constraint);
        Count = (Objective?.Named("Count") ?? Constraint?.Named("Count")) as int?;
        IsAwaited = symbol.ReturnType.IsTask() && (IsOutput || symbol.IsAsync || !IsReadAsTask());
        ResultType = !IsAwaited ? (symbol.ReturnsVoid ? null : symbol.ReturnType)
            : symbol.ReturnType is INamedTypeSymbol { TypeArguments: [var result] } ? result
            : null;
        if (IsOutput
            && (ResultType is null || Count is not null)
            && symbol.Parameters.LastOrDefault(parameter => !parameter.Type.IsToken()) is { } last
            && (last.Type.ElementOf("Span") ?? last.Type.ElementOf("Memory")) is not null)
        {
            Destination = last;
        }
    }

    public IMethodSymbol Symbol { get; }

    public MethodDeclarationSyntax Syntax { get; }

    public AttributeData? Objective { get; }

    public AttributeData? Constraint { get; }

    public int? Count { get; }

    public bool IsAwaited { get; }

    /// <summary>The type of what it returns, once awaited, or null if that is nothing.</summary>
    public ITypeSymbol? ResultType { get; }

    /// <summary>The span or memory that receives several outputs.</summary>
    public IParameterSymbol? Destination { get; }

    public string Name => Symbol.Name;

    public Location Location => Syntax.Identifier.GetLocation();

    public bool IsOutput => Objective is not null || Constraint is not null;

    public bool IsGuard => Constraint?.Named("Guard") is true;

    public bool IsNoisy => Objective?.Named("Noisy") is true;

    public IEnumerable<IParameterSymbol> Inputs => Symbol.Parameters.Where(parameter => !parameter.IsSameAs(Destination));

    /// <summary>Whether the compiler already has an error for the signature, so that ours would only be noise.</summary>
    public bool IsHalfTyped =>
        Syntax.ChildNodesAndTokens()
            .Where(child => child.SpanStart < Syntax.ParameterList.Span.End)
            .Any(child => child.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        || Symbol.Parameters.Select(parameter => parameter.Name).Distinct().Count() < Symbol.Parameters.Length
        || Symbol.Parameters.Prepend<ISymbol>(Symbol)
            .SelectMany(symbol => symbol.GetAttributes())
            .Any(attribute => attribute.AttributeClass?.ContainingNamespace?.Name == "MOoFA" && attribute.IsUnreadable());

    /// <summary>Returns a type's marked methods in order of appearance, with files in ordinal path order.</summary>
    public static List<MarkedMethod> In(INamedTypeSymbol type) =>
    [
        .. type.GetMembers().OfType<IMethodSymbol>()
            .Where(method => method.FirstRole() is not null && CanBeMarked(method))
            .Select(method => new MarkedMethod(method, (MethodDeclarationSyntax)Declaration(method)!))
            .OrderBy(method => method.Syntax.SyntaxTree.FilePath, StringComparer.Ordinal)
            .ThenBy(method => method.Syntax.SpanStart),
    ];

    /// <summary>Whether this is a named method of a type, and not a local function, an accessor or the like.</summary>
    public static bool CanBeMarked(IMethodSymbol method) =>
        method.MethodKind == MethodKind.Ordinary
        && Declaration(method) is MethodDeclarationSyntax { Parent: { } parent }
        && parent.Kind() is SyntaxKind.ClassDeclaration or SyntaxKind.StructDeclaration
            or SyntaxKind.InterfaceDeclaration or SyntaxKind.RecordDeclaration or SyntaxKind.RecordStructDeclaration;

    public bool IsNamedBy(IParameterSymbol parameter) => Identifiers.Pascal(parameter.Name) == Identifiers.Pascal(Name);

    /// <summary>A derived value may be a task like any other object, if that is what its readers take.</summary>
    private bool IsReadAsTask() => Symbol.ContainingType.GetMembers().OfType<IMethodSymbol>()
        .Where(method => method.FirstRole() is not null)
        .SelectMany(method => method.Parameters)
        .Any(parameter => IsNamedBy(parameter) && parameter.Type.IsTask());

    private static SyntaxNode? Declaration(IMethodSymbol method) =>
        method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
}
