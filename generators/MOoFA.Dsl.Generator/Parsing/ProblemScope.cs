using MOoFA.Generator.Diagnostics;

namespace MOoFA.Generator.Parsing;

/// <summary>The problem that is being read, and where its mistakes go.</summary>
internal sealed record ProblemScope(
    Compilation Compilation, INamedTypeSymbol Type, IReadOnlyList<MarkedMethod> Methods, Findings Findings);
