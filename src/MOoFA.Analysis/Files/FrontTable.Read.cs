// The overloads for a path and for a stream differ in their first parameter, so no call is ambiguous.
#pragma warning disable RS0026

namespace MOoFA.Analysis;

public sealed partial record FrontTable
{
    /// <summary>Reads an export, a table of text, or another optimiser's results.</summary>
    /// <param name="path">The file. Its content decides the format, not its extension.</param>
    /// <param name="options">Says what the file leaves open.</param>
    /// <exception cref="FrontFormatException">The file is faulty, ambiguous or too large.</exception>
    public static FrontTable Read(string path, FrontReadOptions? options = null)
    {
        using FileStream stream = Open(path);
        return Read(stream, path, options);
    }

    /// <summary>Reads an export, a table of text, or another optimiser's results.</summary>
    /// <param name="stream">The content, which is read to its end and left open.</param>
    /// <param name="name">What to call it in messages.</param>
    /// <param name="options">Says what the content leaves open.</param>
    /// <exception cref="FrontFormatException">The content is faulty, ambiguous or too large.</exception>
    public static FrontTable Read(Stream stream, string name, FrontReadOptions? options = null) =>
        FrontReader.ReadTables(stream, Begin(stream, name, options, ReadPurpose.Front))[0];

    /// <summary>
    /// Reads a table for each run of a file. Runs are divided by empty lines or comments, or by a column named
    /// <c>run</c> or <c>seed</c>; in JSON they are the items of an outer list.
    /// </summary>
    /// <inheritdoc cref="Read(string, FrontReadOptions?)"/>
    public static IReadOnlyList<FrontTable> ReadRuns(string path, FrontReadOptions? options = null)
    {
        using FileStream stream = Open(path);
        return ReadRuns(stream, path, options);
    }

    /// <summary>Reads a table for each run of some content.</summary>
    /// <inheritdoc cref="Read(Stream, string, FrontReadOptions?)"/>
    public static IReadOnlyList<FrontTable> ReadRuns(Stream stream, string name, FrontReadOptions? options = null) =>
        FrontReader.ReadTables(stream, Begin(stream, name, options, ReadPurpose.Runs));

    private static FileStream Open(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return SafeFile.OpenRead(path);
    }

    private static ReadContext Begin(Stream stream, string name, FrontReadOptions? options, ReadPurpose purpose)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return options?.DecimalSeparator is null or '.' or ','
            ? new ReadContext(name, options ?? new(), purpose)
            : throw new ArgumentException("DecimalSeparator must be a point or a comma.", nameof(options));
    }
}
