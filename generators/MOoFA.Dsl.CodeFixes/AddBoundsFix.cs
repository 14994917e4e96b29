using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using MOoFA.Generator.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace MOoFA.CodeFixes;

/// <summary>Gives a variable a range, and a span a length, for the user to adjust.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddBoundsFix))]
[System.Composition.Shared]
public sealed class AddBoundsFix() : SyntaxFix<ParameterSyntax>(DiagnosticIds.MissingBounds, "Add bounds")
{
    /// <inheritdoc/>
    protected override ParameterSyntax Rewrite(ParameterSyntax node, SemanticModel model)
    {
        AttributeSyntax? stated = node.AttributeLists.SelectMany(list => list.Attributes)
            .FirstOrDefault(attribute => model.GetTypeInfo(attribute).Type?.ToDisplayString() == "MOoFA.BoundsAttribute");
        List<AttributeArgumentSyntax> settings = [.. stated?.ArgumentList?.Arguments ?? []];
        bool Has(string name) => settings.Any(setting => setting.NameEquals?.Name.Identifier.ValueText == name);

        bool isVector = model.GetDeclaredSymbol(node)!.Type is { IsRefLikeType: true } or { Name: "ReadOnlyMemory" };
        bool needsLength = isVector && !Has("Length") && !Has("LengthFrom");
        string[] parts =
        [
            Has("Log") ? "1, 10" : "0, 1",
            .. settings.Select(setting => setting.ToString()),
            .. needsLength ? ["Length = 1"] : Array.Empty<string>(),
        ];
        AttributeArgumentListSyntax arguments = ParseAttributeArgumentList($"({string.Join(", ", parts)})")!;
        if (stated is not null)
        {
            return node.ReplaceNode(stated, stated.WithArgumentList(arguments));
        }

        NameSyntax name = ParseName("global::MOoFA.Bounds").WithAdditionalAnnotations(Simplifier.Annotation);
        AttributeListSyntax bounds = AttributeList(SingletonSeparatedList(Attribute(name, arguments)))
            .WithLeadingTrivia(node.GetLeadingTrivia())
            .WithTrailingTrivia(Space);
        ParameterSyntax bare = node.WithoutLeadingTrivia();
        return bare.WithAttributeLists(bare.AttributeLists.Insert(0, bounds));
    }
}
