using System.Reflection;
using MOoFA.Orleans.Matching;

namespace MOoFA.Orleans.Contexts;

/// <summary>Sends a type as its name and its members, so that a receiver whose type differs can say how.</summary>
internal static class TypeCodec
{
    private const byte Named = 0;
    private const byte Generic = 1;
    private const byte Array = 2;

    public static void Write(BinaryWriter writer, Type type)
    {
        WriteName(writer, type);
        writer.Write(Members(type));
    }

    public static Type Read(BinaryReader reader, Assembly home)
    {
        Type type = ReadName(reader, home);
        string sent = reader.ReadString();
        return sent == Members(type)
            ? type
            : throw new InvalidDataException(
                $"The context's type {TypeNames.Of(type)} has ({sent}) in the caller but ({Members(type)}) on the silo.");
    }

    /// <summary>Looks in the problem's assembly first, as two programs may each compile the same source.</summary>
    public static Type Find(string name, string assembly, Assembly home) =>
        home.GetType(name)
        ?? Type.GetType($"{name}, {assembly}")
        ?? throw new InvalidDataException($"The context's type {name}, of assembly {assembly}, is not on the silo.");

    private static string Members(Type type) => string.Join(
        ", ",
        type.IsEnum ? type.GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => FormattableString.Invariant($"{field.Name} = {field.GetRawConstantValue()}"))
            .Order(StringComparer.Ordinal).Prepend(type.GetEnumUnderlyingType().Name)
        : type.IsPrimitive || type == typeof(string) || KeyedCollections.Includes(type) ? []
        : TypeRules.AllFields(type).Select(field => $"{TypeNames.Of(field.FieldType)} {FieldNames.Of(field)}"));

    private static void WriteName(BinaryWriter writer, Type type)
    {
        if (type.IsArray)
        {
            writer.Write(Array);
            writer.Write7BitEncodedInt(type.GetArrayRank());
            WriteName(writer, type.GetElementType()!);
            return;
        }

        writer.Write(type.IsGenericType ? Generic : Named);
        writer.Write(TypeRules.Unbound(type).FullName!);
        writer.Write(type.Assembly.GetName().Name!);
        foreach (Type argument in type.GenericTypeArguments)
        {
            WriteName(writer, argument);
        }
    }

    private static Type ReadName(BinaryReader reader, Assembly home)
    {
        byte kind = reader.ReadByte();
        if (kind == Array)
        {
            int rank = reader.Read7BitEncodedInt();
            Type element = ReadName(reader, home);
            return rank == 1 ? element.MakeArrayType() : element.MakeArrayType(rank);
        }

        Type type = Find(reader.ReadString(), reader.ReadString(), home);
        return kind == Named
            ? type
            : type.MakeGenericType([.. type.GetGenericArguments().Select(_ => ReadName(reader, home))]);
    }
}
