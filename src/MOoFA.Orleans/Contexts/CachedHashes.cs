using System.Reflection;
using System.Runtime.CompilerServices;

namespace MOoFA.Orleans.Contexts;

/// <summary>Finds keys that keep a string's hash code, and so never match a key made in another process.</summary>
internal static class CachedHashes
{
    private static readonly ConditionalWeakTable<Type, (FieldInfo Text, FieldInfo Number)[]> Suspects = [];

    /// <summary>Returns the field that holds the hash code of a string beside it, if there is one.</summary>
    public static FieldInfo? FindIn(object value)
    {
        foreach ((FieldInfo text, FieldInfo number) in Suspects.GetValue(value.GetType(), PairsOf))
        {
            if (number.GetValue(value) is int hash && text.GetValue(value)?.GetHashCode() == hash)
            {
                return number;
            }
        }

        return null;
    }

    private static (FieldInfo, FieldInfo)[] PairsOf(Type type)
    {
        bool hashesItself = type.GetMethod(nameof(GetHashCode), [])?.DeclaringType is { } owner
            && !TypeRules.IsFramework(owner);
        FieldInfo[] fields = hashesItself ? TypeRules.AllFields(type) : [];
        return
        [
            .. from text in fields
               where text.FieldType == typeof(string)
               from number in fields
               where number.FieldType == typeof(int) || number.FieldType == typeof(int?)
               select (text, number),
        ];
    }
}
