namespace MOoFA.Orleans.Matching;

internal static class TypeNames
{
    /// <summary>A type's full name with no assembly or version in it, so that two builds agree on it.</summary>
    public static string Of(Type type) => type.ToString().Replace('+', '.');
}
