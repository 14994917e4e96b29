namespace MOoFA.Generator.Diagnostics;

/// <summary>What the code fixes need to know of the diagnostics. Both assemblies compile this file.</summary>
internal static class DiagnosticIds
{
    public const string NotPartial = "MOOFA001";
    public const string NotStatic = "MOOFA003";
    public const string UnsupportedParameter = "MOOFA005";
    public const string MissingBounds = "MOOFA007";
    public const string ReversedBounds = "MOOFA010";
    public const string ListedBounds = "MOOFA034";
    public const string NearMiss = "MOOFA035";

    /// <summary>The key of the property that holds the name that the user probably meant.</summary>
    public const string NearNameProperty = "NearName";
}
