using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using MOoFA.Orleans.Contexts;

namespace MOoFA.Orleans.Tests.Copies;

public sealed class ContextTests
{
    public static TheoryData<string> Obstacles => [.. Unsendable.Keys];

    private static Dictionary<string, Func<object>> Unsendable => new()
    {
        ["code cannot be sent"] = () => new Func<int>(() => 1),
        ["System.IO.MemoryStream"] = () => new MemoryStream(),
        ["System.Random"] = () => new Random(1),
        ["System.Lazy"] = () => new Lazy<int>(1),
        ["ConcurrentDictionary"] = () => new ConcurrentDictionary<int, int>(),
        ["System.IntPtr"] = () => new nint[] { 1 },
        ["a pointer or handle"] = () => default(Pointing),
        ["its elements are not fields"] = () => default(Four),
        ["Fixed"] = () => default(Fixed),
        ["System.Numerics.Vector"] = () => Vector<double>.One,
        ["its comparer"] = () => new HashSet<string>(StringComparer.Create(new("sv-SE"), ignoreCase: true)),
        ["its base class Dictionary"] = () => new Table(),
        ["finalizer"] = () => new Owner(),
        ["a string's hash code"] = () => new Dictionary<CachingKey, int> { [new CachingKey("steel")] = 1 },
        ["index 0"] = () => Array.CreateInstance(typeof(int), [1], [1]),
    };

    [Fact]
    public void Values_arrive_equal()
    {
        object?[] values =
        [
            null, true, 'x', -3, ulong.MaxValue, 1.5f, 1.10m, "lone \ud800 surrogate", "",
            Alloy.Brass, (Alloy)99, Int128.MinValue,
            BigInteger.Pow(7, 90), new Complex(1, 2), new Vector3(1, 2, 3), Guid.NewGuid(),
            DateTimeOffset.Now, TimeSpan.MaxValue,
            new DateOnly(2020, 2, 29), (1, "a", (int?)null, (double?)2), Tuple.Create(1, "b"),
            new Version(1, 2), new { Depth = 2 },
        ];

        Assert.Equal(values, Copy(values));
        Assert.Null(Copy<Targets?>(null));
        Assert.Equal(4, Copy<int?>(4));
    }

    [Fact]
    public void Doubles_arrive_bit_for_bit()
    {
        double[] values =
            [-0.0, BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_1234), double.Epsilon, double.NegativeInfinity];

        Assert.Equal(values.Select(BitConverter.DoubleToInt64Bits), Copy(values).Select(BitConverter.DoubleToInt64Bits));
        Assert.All(values,
            value => Assert.Equal(BitConverter.DoubleToInt64Bits(value), BitConverter.DoubleToInt64Bits(Copy(value))));
    }

    [Fact]
    public void Collections_keep_their_type_items_and_order()
    {
        System.Collections.IEnumerable[] collections =
        [
            new[,] { { 1.0, 2, 3 }, { 4, 5, 6 } }, new[,] { { "a", null }, { "c", "d" } }, new[] { new[] { 1 }, [] },
            new int?[] { 1, null }, new[] { Alloy.Brass }, new int[0, 3], new List<string> { "b", "a" },
            new Queue<int>([1, 2]),
            new Stack<int>([1, 2]), new LinkedList<int>([1, 2]), new HashSet<string> { "z", "a" },
            new SortedSet<int> { 3, 1 },
            new Dictionary<(int, string), double> { [(2, "b")] = 1, [(1, "a")] = 2 },
            new SortedDictionary<string, int> { ["b"] = 1 },
            new SortedList<int, int> { [2] = 1, [1] = 2 }, ImmutableArray.Create(1, 2), ImmutableList.Create(1, 2),
            new List<int> { 1 }.AsReadOnly(), new Dictionary<int, int> { [1] = 2 }.AsReadOnly(),
            new ArraySegment<int>([1, 2, 3], 1, 1),
        ];

        Assert.All(collections.Zip(Copy(collections)), pair =>
        {
            Assert.IsType(pair.First.GetType(), pair.Second);
            Assert.Equal(pair.First.Cast<object>().ToArray(), pair.Second.Cast<object>().ToArray());
        });
        Assert.Equal([2, 3], Copy<ReadOnlyMemory<int>>(new[] { 1, 2, 3 }.AsMemory(1)).ToArray());
    }

    [Fact]
    public void A_collection_expression_needs_nothing_of_the_callers_assembly()
    {
        IReadOnlyList<double>[] lists = [[1.0], [1.0, 2], [.. Enumerable.Repeat(1.0, 3).Where(value => value > 0)]];

        Assert.All(lists, list => Assert.Equal(list, Assert.IsType<double[]>(Copy(list))));
    }

    [Fact]
    public void Dictionaries_find_their_keys()
    {
        var node = new Node();
        var (byText, byValue, byIdentity, key) = Copy((
            new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["Steel"] = 1 },
            new Dictionary<Holder, int> { [new Holder("k")] = 2 },
            new Dictionary<Node, int> { [node] = 3 },
            node));

        Assert.Equal((1, 2, 3), (byText["STEEL"], byValue[new Holder("k")], byIdentity[key]));
    }

    [Fact]
    public void Private_state_subclasses_and_shared_references_survive()
    {
        double[] shared = [3, 4];
        var (targets, alias, node) = Copy<(Targets, double[], Node)>((new Targets(shared), shared, new Weighted(2.5)));
        alias[0] = 10;

        Assert.Equal(14, targets.DistanceFrom([0, 0]));
        Assert.Equal(2.5, Assert.IsType<Weighted>(node).Weight);
    }

    [Fact]
    public void An_object_that_a_static_field_holds_keeps_its_identity_unless_it_differs_there()
    {
        Weighted[] context = [Catalogue.Steel, new(7.8), Catalogue.Tuned];
        byte[] bytes = GraphWriter.Write((context, new HashSet<Node>(context)), typeof(object), typeof(Node).Assembly);
        Catalogue.Tuned.Next = new Node();

        var (copy, set) = ((Weighted[], HashSet<Node>))GraphReader.Read(bytes, typeof(object), typeof(Node).Assembly)!;

        Assert.Same(Catalogue.Steel, copy[0]);
        Assert.Contains(Catalogue.Steel, set);
        Assert.NotSame(Catalogue.Steel, copy[1]);
        Assert.Null(copy[2].Next);
    }

    [Fact]
    public void A_long_cycle_arrives_whole()
    {
        var first = new Node();
        first.Next = Enumerable.Range(1, 99_999).Aggregate(first, (next, _) => new Node { Next = next });

        Node copy = Copy(first);
        int length = 1;
        for (Node node = copy.Next!; node != copy; node = node.Next!)
        {
            length++;
        }

        Assert.Equal(100_000, length);
    }

    [Theory]
    [MemberData(nameof(Obstacles))]
    public void What_cannot_travel_is_refused_with_its_place(string reason)
    {
        var context = new Holder(new List<Holder> { new(Unsendable[reason]()) });

        var error = Assert.Throws<ClusterException>(() => Copy(context));

        Assert.Equal(ClusterFault.ContextCannotTravel, error.Fault);
        Assert.Contains("context.Value[].Value", error.Message);
        Assert.Contains(reason, error.Message);
    }

    [Fact]
    public void A_context_past_the_limit_is_refused() =>
        Assert.Contains("larger than 64 MiB", Assert.Throws<ClusterException>(() => Copy(new double[9_000_000])).Message);

    [Fact]
    public void A_context_type_whose_fields_differ_on_the_silo_is_refused()
    {
        byte[] bytes = GraphWriter.Write(new Weighted(1), typeof(Node));
        Encoding.UTF8.GetBytes("Double height").CopyTo(bytes, bytes.AsSpan().IndexOf("Double weight"u8));

        var error = Assert.Throws<InvalidDataException>(() => GraphReader.Read(bytes, typeof(Node), typeof(Node).Assembly));

        Assert.Matches(@"Weighted has \(System.Double height.* in the caller but \(System.Double weight", error.Message);
    }

    [Fact]
    public void A_sorted_collection_that_another_culture_would_reorder_is_refused()
    {
        System.Globalization.CultureInfo.CurrentCulture = new("sv-SE");
        byte[] bytes = GraphWriter.Write(new SortedSet<string> { "z", "ä" }, typeof(object));
        System.Globalization.CultureInfo.CurrentCulture = new("de-DE");

        var error =
            Assert.Throws<InvalidDataException>(() => GraphReader.Read(bytes, typeof(object), typeof(Node).Assembly));

        Assert.Contains("StringComparer.Ordinal", error.Message);
    }

    private static T Copy<T>(T value) =>
        (T)GraphReader.Read(GraphWriter.Write(value, typeof(T)), typeof(T), typeof(Node).Assembly)!;

    private sealed record Holder(object Value);

    private class Node
    {
        public Node? Next { get; set; }
    }

    private sealed class Weighted(double weight) : Node
    {
        public double Weight => weight;
    }

    private static class Catalogue
    {
        public static Weighted Steel { get; } = new(7.8);

        public static Weighted Tuned { get; } = new(1);
    }

    private sealed record CachingKey(string Name)
    {
        private readonly int _hash = Name.GetHashCode();

        public override int GetHashCode() => _hash;
    }

    private sealed class Table : Dictionary<int, int>;

    private sealed class Owner
    {
        ~Owner() => GC.KeepAlive(this);
    }

    private unsafe struct Pointing
    {
        public int* Address { get; set; }
    }

    private unsafe struct Fixed
    {
        public fixed double Values[4];
    }

    [InlineArray(4)]
    private struct Four
    {
        private double _first;
    }
}
