namespace MOoFA.Analysis;

/// <summary>What a file holds: a JSON export of a front, which needs no interpreting, or else a sheet.</summary>
internal readonly record struct FileContent(FrontTable? Export, Sheet? Sheet);
