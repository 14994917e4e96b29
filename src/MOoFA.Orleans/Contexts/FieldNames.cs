using System.Reflection;

namespace MOoFA.Orleans.Contexts;

internal static class FieldNames
{
    /// <summary>The name that the user wrote, also for the compiler's field behind a property or a parameter.</summary>
    public static string Of(FieldInfo field) => field.Name.TrimStart('<').Split('>')[0];
}
