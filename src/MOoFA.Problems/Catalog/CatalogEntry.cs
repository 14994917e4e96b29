using static System.FormattableString;

namespace MOoFA.Problems;

/// <param name="Name">The problem's name.</param>
/// <param name="Description">What it tests.</param>
/// <param name="Objectives">The numbers of objectives that it can have.</param>
/// <param name="Variables">The numbers of variables that it can have, given the objectives.</param>
/// <param name="Create">Makes it from a number of variables, of objectives, and the seed of any random data.</param>
internal sealed record CatalogEntry(
    string Name,
    string Description,
    Sizes Objectives,
    Func<int, Sizes> Variables,
    Func<int, int, long, Benchmark> Create);

internal readonly record struct Sizes(int Usual, int Fewest, int Most)
{
    public static Sizes Only(int size) => new(size, size, size);

    public int Choose(int? wanted, string problem, string what)
    {
        int size = wanted ?? Usual;
        string allowed = Fewest == Most ? Invariant($"always has {Most}") : Invariant($"takes {Fewest} to {Most:N0}");
        return size >= Fewest && size <= Most
            ? size
            : throw new ArgumentException(
                Invariant($"{problem} {allowed} {(Most == 1 ? what[..^1] : what)}, not {size}."));
    }
}
