using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace MOoFA.Orleans.Contexts;

/// <summary>
/// Decides what a copy of the fields reproduces in another process. Serializers that go by public properties drop
/// private state and subclasses without a word, and Orleans's own needs attributes on every type.
/// </summary>
internal static class TypeRules
{
    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    // Other classes of the framework may hold handles, hash codes or state that belongs to one process.
    private static readonly HashSet<Type> PlainFrameworkClasses =
    [
        typeof(object), typeof(Lock), typeof(Version), typeof(List<>), typeof(Queue<>), typeof(Stack<>),
        typeof(LinkedList<>), typeof(LinkedListNode<>), typeof(Collection<>), typeof(ReadOnlyCollection<>),
        typeof(ReadOnlyDictionary<,>), typeof(ReadOnlySet<>), typeof(ImmutableList<>), typeof(System.Collections.BitArray),
    ];

    private static readonly ConditionalWeakTable<Type, FieldInfo[]> KnownFields = [];

    /// <summary>Every instance field, private and inherited ones included, in an order that two builds agree on.</summary>
    public static FieldInfo[] AllFields(Type type) => KnownFields.GetValue(
        type,
        type => [.. Lineage(type)
            .SelectMany(owner => owner.GetFields(Declared).OrderBy(field => field.Name, StringComparer.Ordinal))]);

    /// <summary>Says why a value of exactly this type cannot be sent, or returns null if it can.</summary>
    public static string? ObstacleToSending(Type type)
    {
        if (type.IsArray || type == typeof(string) || KeyedCollections.Includes(type))
        {
            return null;
        }

        if (type.IsAssignableTo(typeof(Delegate)))
        {
            return "code cannot be sent";
        }

        if (type == typeof(nint) || type == typeof(nuint) || AllFields(type).Any(IsPointer))
        {
            return "a pointer or handle means nothing in another process";
        }

        if (type.IsValueType)
        {
            bool hasHiddenElements = type.IsDefined(typeof(InlineArrayAttribute))
                || type.IsDefined(typeof(UnsafeValueTypeAttribute))
                || Unbound(type) == typeof(Vector<>);
            return hasHiddenElements ? "its elements are not fields; use an array" : null;
        }

        if (Lineage(type).FirstOrDefault(owner => IsFramework(owner) && !IsPlain(owner)) is { } framework)
        {
            return $"{(framework == type ? "it" : $"its base class {framework.Name}")} is not known to be plain data; "
                + "use arrays, lists, dictionaries, sets and types of your own";
        }

        return Lineage(type).Any(owner => owner != typeof(object) && owner.GetMethod("Finalize", Declared) is not null)
            ? "it has a finalizer, so it owns something of this process"
            : null;
    }

    /// <summary>Whether an array's elements can be copied as one block of bytes.</summary>
    public static bool IsNumber(Type type) => type.IsPrimitive && type != typeof(nint) && type != typeof(nuint);

    public static Type Unbound(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    private static bool IsPointer(FieldInfo field) => field.FieldType.IsPointer || field.FieldType.IsFunctionPointer;

    public static bool IsFramework(Type type) => type.Namespace?.Split('.')[0] is "System" or "Microsoft";

    private static bool IsPlain(Type type) =>
        PlainFrameworkClasses.Contains(Unbound(type))
        || type.IsAssignableTo(typeof(ITuple))
        || (type.DeclaringType is { } outer && (IsPlain(outer) || Unbound(outer) == typeof(Dictionary<,>)));

    private static IEnumerable<Type> Lineage(Type type)
    {
        for (Type? owner = type; owner is not null; owner = owner.BaseType)
        {
            yield return owner;
        }
    }
}
