using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <param name="Problem">Null where nothing can be added to the type.</param>
internal sealed record ParseResult(ProblemModel? Problem, EquatableArray<Diagnostic> Errors);
