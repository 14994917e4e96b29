using System.Collections;
using System.Reflection;

namespace MOoFA.Orleans.Contexts;

/// <summary>Dictionaries and sets, which are rebuilt from their items because hash codes differ between processes.</summary>
internal static class KeyedCollections
{
    private static readonly Type[] Kinds =
        [typeof(Dictionary<,>), typeof(HashSet<>), typeof(SortedDictionary<,>), typeof(SortedSet<>), typeof(SortedList<,>)];

    // Sent by position, after 0 for the default comparer.
    private static readonly object[] NamedComparers =
    [
        StringComparer.Ordinal, StringComparer.OrdinalIgnoreCase, StringComparer.InvariantCulture,
        StringComparer.InvariantCultureIgnoreCase, ReferenceEqualityComparer.Instance,
    ];

    public static bool Includes(Type type) => type.IsGenericType && Kinds.Contains(type.GetGenericTypeDefinition());

    public static Type ItemType(Type type) => type.GetInterface("ICollection`1")!.GenericTypeArguments[0];

    /// <summary>Numbers a collection's comparer, or returns null for one that cannot be sent.</summary>
    public static int? ComparerNumber(object collection)
    {
        PropertyInfo property = ComparerProperty(collection.GetType());
        object? comparer = property.GetValue(collection);
        bool isSorted = TypeRules.Unbound(property.PropertyType) == typeof(IComparer<>);
        Type defaults = (isSorted ? typeof(Comparer<>) : typeof(EqualityComparer<>))
            .MakeGenericType(property.PropertyType.GenericTypeArguments);
        if (comparer == defaults.GetProperty("Default")!.GetValue(null))
        {
            return 0;
        }

        int position = Array.IndexOf(NamedComparers, comparer);
        return position < 0 ? null : position + 1;
    }

    public static object Create(Type type, int comparerNumber) =>
        type.GetConstructor([ComparerProperty(type).PropertyType])!
            .Invoke([comparerNumber == 0 ? null : NamedComparers[comparerNumber - 1]]);

    public static void Fill(object collection, object?[] items)
    {
        MethodInfo add = collection.GetType().GetInterface("ICollection`1")!.GetMethod("Add")!;
        foreach (object? item in items)
        {
            add.Invoke(collection, [item]);
        }

        // Strings sort by culture, and a sum over the items depends on their order.
        if (!((IEnumerable)collection).Cast<object?>().Select(KeyOf).SequenceEqual(items.Select(KeyOf)))
        {
            throw new InvalidDataException(
                $"A {collection.GetType()} in the context orders or compares its keys differently here; "
                + "give it a comparer such as StringComparer.Ordinal.");
        }
    }

    private static object? KeyOf(object? item) =>
        item is not null && TypeRules.Unbound(item.GetType()) == typeof(KeyValuePair<,>)
            ? item.GetType().GetProperty("Key")!.GetValue(item)
            : item;

    private static PropertyInfo ComparerProperty(Type type) => type.GetProperty("Comparer")!;
}
