namespace System.Linq;

/// <summary>Stands in for the operators that came after .NET 8.</summary>
internal static class NewerLinq
{
    public static IEnumerable<(int Index, T Item)> Index<T>(this IEnumerable<T> source) =>
        source.Select((item, index) => (index, item));

    public static IEnumerable<KeyValuePair<TKey, int>> CountBy<T, TKey>(
        this IEnumerable<T> source, Func<T, TKey> key) =>
        source.GroupBy(key, (shared, items) => KeyValuePair.Create(shared, items.Count()));
}
