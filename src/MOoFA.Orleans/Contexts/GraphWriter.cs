using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MOoFA.Orleans.Matching;

namespace MOoFA.Orleans.Contexts;

/// <summary>
/// Writes an object graph for <see cref="GraphReader"/>. An object's header is written where it is first met and its
/// contents later, from a queue, so that cycles and long chains need no recursion.
/// </summary>
internal sealed class GraphWriter
{
    public const byte FormatVersion = 2;

    /// <summary>Every silo holds a copy for each caller.</summary>
    public const int MaxBytes = 64 << 20;

    private readonly BinaryWriter _writer;
    private readonly Dictionary<object, int> _objects = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Type, int> _types = [];
    private readonly Queue<(object Value, Place Place)> _unwritten = [];

    private GraphWriter(BinaryWriter writer) => _writer = writer;

    /// <param name="root">The graph.</param>
    /// <param name="declared">The type as which it will be read.</param>
    /// <param name="home">The problem's assembly, if objects in static fields should keep their identity.</param>
    /// <exception cref="ClusterException">Part of the graph cannot be reproduced elsewhere.</exception>
    public static byte[] Write(object? root, Type declared, Assembly? home = null)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(FormatVersion);
        var graph = new GraphWriter(writer);
        graph.WriteValue(root, declared, new Place(null, null));
        while (graph._unwritten.TryDequeue(out (object Value, Place Place) next))
        {
            graph.WriteContents(next.Value, next.Place);
        }

        StaticInstances.Write(writer, home is null ? [] : graph._objects, home);
        return stream.ToArray();
    }

    private void WriteValue(object? value, Type declared, Place place)
    {
        Reserve(0);
        if (value is null)
        {
            _writer.Write7BitEncodedInt(0);
        }
        else if (!declared.IsValueType && _objects.TryGetValue(value, out int known))
        {
            _writer.Write7BitEncodedInt(-known);
        }
        else
        {
            if (!declared.IsValueType)
            {
                _objects.Add(value, _objects.Count + 1);
            }

            WriteNew(Portable(value), place);
        }
    }

    private void WriteNew(object value, Place place)
    {
        Type type = value.GetType();
        WriteType(type, place);
        if (value is string text)
        {
            // Not UTF-8, which would replace a lone surrogate.
            _writer.Write7BitEncodedInt(text.Length);
            Reserve(2L * text.Length);
            _writer.Write(MemoryMarshal.AsBytes(text.AsSpan()));
        }
        else if (type.IsPrimitive)
        {
            var single = Array.CreateInstance(type, 1);
            single.SetValue(value, 0);
            _writer.Write(RawValues.BytesOf(single));
        }
        else if (type.IsValueType)
        {
            WriteFields(value, place);
        }
        else
        {
            WriteHeader(value, place);
            _unwritten.Enqueue((value, place));
        }
    }

    private void WriteType(Type type, Place place)
    {
        if (_types.TryGetValue(type, out int number))
        {
            _writer.Write7BitEncodedInt(number);
            return;
        }

        if (TypeRules.ObstacleToSending(type) is { } obstacle)
        {
            throw Refusal(place, type, obstacle);
        }

        _types.Add(type, _types.Count + 1);
        _writer.Write7BitEncodedInt(_types.Count);
        TypeCodec.Write(_writer, type);
    }

    private void WriteHeader(object value, Place place)
    {
        if (value is Array array)
        {
            for (int axis = 0; axis < array.Rank; axis++)
            {
                _writer.Write7BitEncodedInt(array.GetLowerBound(axis) == 0
                    ? array.GetLength(axis)
                    : throw Refusal(place, value.GetType(), "it does not start at index 0"));
            }
        }
        else if (KeyedCollections.Includes(value.GetType()))
        {
            _writer.Write7BitEncodedInt(KeyedCollections.ComparerNumber(value)
                ?? throw Refusal(
                    place, value.GetType(), "its comparer is not the default, an ordinal or an invariant one"));
        }
    }

    private void WriteContents(object value, Place place)
    {
        Type type = value.GetType();
        if (value is Array numbers && TypeRules.IsNumber(type.GetElementType()!))
        {
            Reserve(numbers.LongLength * RuntimeHelpers.SizeOf(type.GetElementType()!.TypeHandle));
            _writer.Write(RawValues.BytesOf(numbers));
        }
        else if (value is Array array)
        {
            Reserve(array.LongLength);
            WriteItems(array, type.GetElementType()!, place);
        }
        else if (KeyedCollections.Includes(type))
        {
            object?[] items = [.. ((IEnumerable)value).Cast<object?>()];
            _writer.Write7BitEncodedInt(items.Length);
            WriteItems(items, KeyedCollections.ItemType(type), place);
        }
        else
        {
            WriteFields(value, place);
        }
    }

    private void WriteItems(IEnumerable items, Type declared, Place place)
    {
        var inside = new Place(place, null);
        foreach (object? item in items)
        {
            WriteValue(item, declared, inside);
        }
    }

    private void WriteFields(object value, Place place)
    {
        if (CachedHashes.FindIn(value) is { } stale)
        {
            throw Refusal(
                new Place(place, stale), stale.FieldType,
                "it holds a string's hash code, which differs in each process; compute it in GetHashCode");
        }

        foreach (FieldInfo field in TypeRules.AllFields(value.GetType()))
        {
            WriteValue(field.GetValue(value), field.FieldType, new Place(place, field));
        }
    }

    private void Reserve(long bytes)
    {
        if (_writer.BaseStream.Position + bytes > MaxBytes)
        {
            throw new ClusterException(
                ClusterFault.ContextCannotTravel,
                $"The context is larger than {MaxBytes >> 20} MiB. "
                + "Put the data where the silos can read it, and send its name.");
        }
    }

    // A collection expression for a read-only interface makes a type in the caller's assembly, which a silo may lack.
    private static object Portable(object value)
    {
        Type type = value.GetType();
        if (!type.IsGenericType || !type.Name.StartsWith("<>z__ReadOnly", StringComparison.Ordinal))
        {
            return value;
        }

        var items = (ICollection)value;
        var array = Array.CreateInstance(type.GenericTypeArguments[0], items.Count);
        items.CopyTo(array, 0);
        return array;
    }

    private static ClusterException Refusal(Place place, Type type, string obstacle) => new(
        ClusterFault.ContextCannotTravel,
        $"The context cannot be sent to the silos: {place.Path()} is a {TypeNames.Of(type)}, and {obstacle}.");
}
