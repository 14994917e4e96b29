using System.Reflection;
using System.Runtime.CompilerServices;

namespace MOoFA.Orleans.Contexts;

/// <summary>
/// Lets an object that a <c>static readonly</c> field holds be the silo's own instance there, so that a test such as
/// <c>part.Material == Material.Steel</c> still holds. Where the silo's has other contents, the copy is kept.
/// </summary>
internal static class StaticInstances
{
    private const BindingFlags Statics =
        BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<Assembly, FieldInfo[]> Known = [];

    /// <param name="writer">Is at the end of the graph.</param>
    /// <param name="objects">The graph's objects, numbered from 1.</param>
    /// <param name="home">The problem's assembly.</param>
    public static void Write(BinaryWriter writer, Dictionary<object, int> objects, Assembly? home)
    {
        // Reading a field runs its type's initialiser, so only those that could hold one of the objects are read.
        Type[] types = [.. objects.Keys.Select(value => value.GetType()).Distinct().Where(IsUsersClass)];
        IEnumerable<FieldInfo> candidates = types.Select(type => type.Assembly).Append(home)
            .OfType<Assembly>().Distinct()
            .SelectMany(assembly => types.Length == 0 ? [] : Known.GetValue(assembly, FieldsOf))
            .Where(field => types.Any(field.FieldType.IsAssignableFrom));
        foreach (FieldInfo field in candidates)
        {
            if (Attempt(() => field.GetValue(null)) is { } value && objects.TryGetValue(value, out int number))
            {
                writer.Write7BitEncodedInt(number);
                writer.Write(field.DeclaringType!.FullName!);
                writer.Write(field.DeclaringType.Assembly.GetName().Name!);
                writer.Write(field.Name);
            }
        }

        writer.Write7BitEncodedInt(0);
    }

    /// <summary>Returns this process's instances, by their index among the copies.</summary>
    public static Dictionary<int, object> Read(BinaryReader reader, List<object?> copies, Assembly home)
    {
        Dictionary<int, object> instances = [];
        for (int number; (number = reader.Read7BitEncodedInt()) > 0;)
        {
            (string type, string assembly, string field) =
                (reader.ReadString(), reader.ReadString(), reader.ReadString());
            object? copy = copies[number - 1];
            if (Attempt(() => TypeCodec.Find(type, assembly, home).GetField(field, Statics)?.GetValue(null)) is { } own
                && own.GetType() == copy?.GetType()
                && Attempt(() => Contents(own).SequenceEqual(Contents(copy))) is true)
            {
                instances.TryAdd(number - 1, own);
            }
        }

        return instances;
    }

    private static byte[] Contents(object value) => GraphWriter.Write(value, typeof(object));

    private static bool IsUsersClass(Type type) =>
        type is { IsValueType: false, IsArray: false } && !TypeRules.IsFramework(type);

    private static FieldInfo[] FieldsOf(Assembly assembly)
    {
        Type?[] types;
        try
        {
            types = assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException partly)
        {
            types = partly.Types;
        }

        return
        [
            .. types.OfType<Type>().Where(type => !type.ContainsGenericParameters)
                .SelectMany(type => type.GetFields(Statics))
                .Where(field => field.IsInitOnly && Attempt(() => IsUsersClass(field.FieldType)) is true),
        ];
    }

    /// <summary>A type may be missing from this process, or its initialiser may throw.</summary>
    private static object? Attempt(Func<object?> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return null;
        }
    }
}
