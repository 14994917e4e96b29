using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MOoFA.CodeFixes;

internal static class Modifiers
{
    /// <summary>Inserts a modifier, which takes over the indentation and comments of the token after it.</summary>
    /// <param name="afterModifiers">The token that follows the declaration's modifiers.</param>
    public static T Insert<T>(T declaration, int index, SyntaxKind kind, SyntaxToken afterModifiers)
        where T : MemberDeclarationSyntax
    {
        SyntaxToken next = index < declaration.Modifiers.Count ? declaration.Modifiers[index] : afterModifiers;
        SyntaxToken modifier = SyntaxFactory.Token(next.LeadingTrivia, kind, new(SyntaxFactory.Space));
        T bare = declaration.ReplaceToken(next, next.WithLeadingTrivia());
        return (T)bare.WithModifiers(bare.Modifiers.Insert(index, modifier));
    }
}
