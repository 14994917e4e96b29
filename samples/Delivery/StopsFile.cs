using MOoFA;
using MOoFA.Analysis;

/// <summary>Reads a table with the columns name, x, y and parcels. Its first row is the depot.</summary>
internal static class StopsFile
{
    // The reader of fronts copes with the separators and encodings that spreadsheets write, so it serves here too.
    private static readonly FrontReadOptions Numbers = new() { Columns = ["x", "y", "parcels"] };

    public static Round Read(string path) => ToRound(FrontTable.Read(path, Numbers), path);

    public static Round ReadDefault()
    {
        using Stream stream = typeof(StopsFile).Assembly.GetManifestResourceStream("stops.csv")!;
        return ToRound(FrontTable.Read(stream, "stops.csv", Numbers), "stops.csv");
    }

    private static Round ToRound(FrontTable table, string path)
    {
        foreach (string note in table.Notes)
        {
            Console.Error.WriteLine($"{path}: {note}");
        }

        FrontColumn names =
            table.Variables.FirstOrDefault(column => column.Name.Equals("name", StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidDataException($"{path}: there is no column 'name', or it is empty.");
        IReadOnlyList<FrontColumn> numbers = table.Objectives;
        Stop[] places = [.. Enumerable.Range(0, table.Count).Select(row =>
            new Stop(names.Format(row), numbers[0].Values[row], numbers[1].Values[row], numbers[2].Values[row]))];
        string? fault =
            places.Length < 2 ? "it needs a row for the depot, and then at least one stop"
            : places.Length - 1 > SolverLimits.MaxPermutationLength
                ? $"it has more than {SolverLimits.MaxPermutationLength} stops"
            : Array.Find(places, stop => stop.Parcels < 0) is { } bad ? $"'{bad.Name}' has fewer than 0 parcels"
            : numbers.Any(column => column.Values.Any(value => Math.Abs(value) > 1e12))
                ? "it has a number beyond a trillion"
            : places.Skip(1).All(stop => stop.Parcels == 0) ? "no stop has a parcel"
            : null;
        return fault is null ? new Round(places[0], places[1..]) : throw new InvalidDataException($"{path}: {fault}.");
    }
}
