namespace MOoFA.Generator.Diagnostics;

/// <summary>
/// Reports a problem's errors from the generator. The compiler drops what analyzers found when a declaration has an
/// error, and can be told to skip them, but it always shows a generator's errors and stops before their consequences.
/// </summary>
internal static class BuildErrors
{
    // An editor always runs the analyzer, and would list each error twice. The compiler never loads a workspace.
    private static readonly bool IsInEditor = AppDomain.CurrentDomain.GetAssemblies()
        .Any(assembly => assembly.GetName().Name == "Microsoft.CodeAnalysis.Workspaces");

    public static void Report(SourceProductionContext output, Diagnostic error)
    {
        if (!IsInEditor)
        {
            output.ReportDiagnostic(error);
        }
    }
}
