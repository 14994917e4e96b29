namespace MOoFA.Problems;

/// <summary>The catalog of benchmark problems.</summary>
public static class Benchmarks
{
    private const long UsualSeed = 1;

    /// <summary>The name of every problem but <see cref="Tour"/>.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. CatalogEntries.All.Select(entry => entry.Name)];

    /// <summary>Every problem of <see cref="Names"/>, at its usual size.</summary>
    public static IEnumerable<Benchmark> All => Names.Select(name => Get(name));

    /// <summary>Whether <see cref="Get"/> knows a name.</summary>
    /// <param name="name">Any text.</param>
    public static bool Contains(string name) => Find(name) is not null;

    /// <summary>Returns a problem by name.</summary>
    /// <param name="name">One of <see cref="Names"/>. Case, spaces, hyphens and underscores are ignored.</param>
    /// <param name="variables">The number of variables, where it can be chosen; by default the usual one.</param>
    /// <param name="objectives">The number of objectives, for DTLZ1 to DTLZ7; by default 3.</param>
    /// <exception cref="ArgumentException">There is no such problem, or it cannot have that size.</exception>
    public static Benchmark Get(string name, int? variables = null, int? objectives = null) =>
        Create(name, variables, objectives, UsualSeed);

    /// <summary>
    /// Returns a knapsack of random items, with two profits and one capacity. Its reference front is a bound that no
    /// selection can beat: the front that there would be if items could be split.
    /// </summary>
    /// <param name="items">The number of items, each a flag: from 2 to 2,000.</param>
    /// <param name="seed">Decides the weights and profits, alike on every machine. <see cref="Get"/> uses 1.</param>
    /// <exception cref="ArgumentException">It cannot have that many items.</exception>
    public static Benchmark Knapsack(int items = KnapsackItems.UsualCount, long seed = UsualSeed) =>
        Create(CatalogEntries.KnapsackName, items, null, seed);

    /// <summary>
    /// Returns a round of random stops, with its lengths on two maps. Its reference front is a bound that no order can
    /// beat. <see cref="Get"/> knows it as <c>Tour</c>, but it is not among <see cref="All"/>, since only
    /// <see cref="Algorithm.Adaptive"/> searches orders.
    /// </summary>
    /// <param name="stops">The number of stops: from 4 to 1,000.</param>
    /// <param name="seed">Decides the maps, alike on every machine. <see cref="Get"/> uses 1.</param>
    /// <exception cref="ArgumentException">It cannot have that many stops.</exception>
    public static Benchmark Tour(int stops = TourStops.UsualCount, long seed = UsualSeed) =>
        Create(CatalogEntries.SeededTour.Name, stops, null, seed);

    private static Benchmark Create(string name, int? variables, int? objectives, long seed)
    {
        CatalogEntry entry = Find(name)
            ?? throw new ArgumentException(
                $"No benchmark is named '{name}'. The names are {string.Join(", ", Names)}.");
        int objectiveCount = entry.Objectives.Choose(objectives, entry.Name, nameof(objectives));
        int variableCount = entry.Variables(objectiveCount).Choose(variables, entry.Name, nameof(variables));
        Benchmark benchmark = entry.Create(variableCount, objectiveCount, seed);
        benchmark.Description = entry.Description;
        return benchmark;
    }

    private static CatalogEntry? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        string wanted = Plain(name);
        return CatalogEntries.All.Append(CatalogEntries.SeededTour)
            .FirstOrDefault(entry => Plain(entry.Name).Equals(wanted, StringComparison.OrdinalIgnoreCase));

        static string Plain(string text) => string.Concat(text.Where(letter => letter is not (' ' or '-' or '_')));
    }
}
