using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MOoFA.Orleans.Matching;

namespace MOoFA.Orleans.Contexts;

/// <summary>Rebuilds what <see cref="GraphWriter"/> wrote, without running the constructors of the user's types.</summary>
internal sealed class GraphReader
{
    private readonly BinaryReader _reader;
    private readonly Assembly _home;
    private readonly Dictionary<int, object> _statics;
    private readonly List<object?> _objects = [];
    private readonly List<Type> _types = [];
    private readonly Queue<object> _unread = [];
    private readonly Stack<(object Collection, object?[] Items)> _unfilled = [];

    private GraphReader(BinaryReader reader, Assembly home, Dictionary<int, object> statics)
    {
        _statics = statics;
        _reader = reader;
        _home = home;
    }

    /// <param name="bytes">What was written.</param>
    /// <param name="declared">The type that the root must have.</param>
    /// <param name="home">The assembly in which to look for types first.</param>
    public static object? Read(byte[] bytes, Type declared, Assembly home)
    {
        // Only a finished copy can be compared with a static instance, so putting those in takes a second reading.
        object? root = Read(bytes, declared, home, [], out Dictionary<int, object> statics);
        return statics.Count == 0 ? root : Read(bytes, declared, home, statics, out _);
    }

    private static object? Read(
        byte[] bytes, Type declared, Assembly home, Dictionary<int, object> statics, out Dictionary<int, object> found)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        if (reader.ReadByte() != GraphWriter.FormatVersion)
        {
            throw new InvalidDataException("The context was written by another version of MOoFA.Orleans.");
        }

        var graph = new GraphReader(reader, home, statics);
        object? root = graph.ReadValue(declared);
        while (graph._unread.TryDequeue(out object? next))
        {
            graph.ReadContents(next);
        }

        // Last, and innermost first, because a key's hash code needs its fields.
        while (graph._unfilled.TryPop(out (object Collection, object?[] Items) keyed))
        {
            KeyedCollections.Fill(keyed.Collection, keyed.Items);
        }

        found = statics.Count > 0 ? statics : StaticInstances.Read(reader, graph._objects, home);
        return root;
    }

    /// <summary>A value starts with 0 for null, minus the number of an earlier object, or the number of its type.</summary>
    private object? ReadValue(Type declared)
    {
        int tag = _reader.Read7BitEncodedInt();
        if (tag <= 0)
        {
            return tag == 0 ? null : _objects[-tag - 1];
        }

        Type type = tag <= _types.Count ? _types[tag - 1] : ReadType();
        if (!type.IsAssignableTo(declared))
        {
            throw new InvalidDataException(
                $"The context has a {TypeNames.Of(type)} where the silo expects a {TypeNames.Of(declared)}.");
        }

        if (declared.IsValueType)
        {
            return ReadNew(type);
        }

        // A boxed struct has its number before the objects inside it have theirs.
        int number = _objects.Count;
        _objects.Add(null);
        object value = ReadNew(type);
        return _objects[number] = _statics.GetValueOrDefault(number, value);
    }

    private Type ReadType()
    {
        Type type = TypeCodec.Read(_reader, _home);
        if (TypeRules.ObstacleToSending(type) is { } obstacle)
        {
            throw new InvalidDataException($"The context holds a {TypeNames.Of(type)}, and {obstacle}.");
        }

        _types.Add(type);
        return type;
    }

    private object ReadNew(Type type)
    {
        if (type == typeof(string))
        {
            char[] text = new char[_reader.Read7BitEncodedInt()];
            _reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(text.AsSpan()));
            return new string(text);
        }

        if (type.IsPrimitive)
        {
            var single = Array.CreateInstance(type, 1);
            _reader.BaseStream.ReadExactly(RawValues.BytesOf(single));
            return single.GetValue(0)!;
        }

        object value = Allocate(type);
        if (type.IsValueType)
        {
            ReadFields(value);
        }
        else
        {
            _unread.Enqueue(value);
        }

        return value;
    }

    private object Allocate(Type type)
    {
        if (type.IsArray)
        {
            int[] lengths = [.. Enumerable.Range(0, type.GetArrayRank()).Select(_ => _reader.Read7BitEncodedInt())];
            return Array.CreateInstance(type.GetElementType()!, lengths);
        }

        return KeyedCollections.Includes(type)
            ? KeyedCollections.Create(type, _reader.Read7BitEncodedInt())
            : RuntimeHelpers.GetUninitializedObject(type);
    }

    private void ReadContents(object value)
    {
        Type type = value.GetType();
        if (value is Array numbers && TypeRules.IsNumber(type.GetElementType()!))
        {
            _reader.BaseStream.ReadExactly(RawValues.BytesOf(numbers));
        }
        else if (value is Array array)
        {
            foreach (int[] position in RawValues.Positions(array))
            {
                array.SetValue(ReadValue(type.GetElementType()!), position);
            }
        }
        else if (KeyedCollections.Includes(type))
        {
            Type item = KeyedCollections.ItemType(type);
            _unfilled.Push((value, [.. Enumerable.Range(0, _reader.Read7BitEncodedInt()).Select(_ => ReadValue(item))]));
        }
        else
        {
            ReadFields(value);
        }
    }

    private void ReadFields(object value)
    {
        foreach (FieldInfo field in TypeRules.AllFields(value.GetType()))
        {
            field.SetValue(value, ReadValue(field.FieldType));
        }
    }
}
