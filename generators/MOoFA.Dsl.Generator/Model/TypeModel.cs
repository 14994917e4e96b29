namespace MOoFA.Generator.Model;

/// <summary>Where a problem's members go.</summary>
/// <param name="FullName">The name as C#, from <c>global::</c>.</param>
/// <param name="Declarations">The headings of the containing types, outermost first, and then the type's own.</param>
internal sealed record TypeModel(string Name, string FullName, string? Namespace, EquatableArray<string> Declarations)
{
    public const string FileSuffix = ".MOoFA.g.cs";

    /// <summary>File names must differ by more than case, so each carries a hash of the exact name.</summary>
    public string FileName
    {
        get
        {
            uint hash = FullName.Aggregate(2166136261, (sum, letter) => unchecked((sum ^ letter) * 16777619));
            return $"{FullName.Replace("global::", "").Replace("@", "")}.{hash:x8}{FileSuffix}";
        }
    }
}
