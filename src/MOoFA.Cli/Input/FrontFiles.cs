using System.CommandLine;
using System.Text;
using MOoFA.Analysis;

namespace MOoFA.Cli;

/// <summary>The options that say how to read fronts and a reference front, and the reading itself.</summary>
internal sealed class FrontFiles
{
    private readonly Option<string> _reference =
        OptionKinds.Text("--reference-front", "file", "The true or best known front.");
    private readonly Option<string> _problem =
        OptionKinds.Text("--problem", "name", "Take a benchmark's true front as the reference.");
    private readonly Option<string[]> _columns =
        OptionKinds.List("--columns", "columns", "The objectives, by name or by number from 1.");
    private readonly Option<string[]> _maximize = OptionKinds.List(
        "--maximize", "objectives", "The objectives to maximise, by name or by number from 1. Alone, all of them.");

    private readonly Option<bool> _runs = new("--runs")
    {
        Description = "Keep a file's runs apart. Empty lines, comments, or a column named run or seed divide them.",
    };

    private readonly Option<bool> _header =
        new("--header") { Description = "The first row holds names, even if they are numbers." };
    private readonly Option<bool> _noHeader = new("--no-header") { Description = "The first row is data." };
    private readonly Option<string> _decimal =
        OptionKinds.Text("--decimal-separator", ".|,", "For a file in which 1,234 is ambiguous.");
    private readonly Option<string> _encoding =
        OptionKinds.Text("--encoding", "name", "A code page, such as windows-1251 or shift_jis.");

    public FrontFiles() => _maximize.Arity = ArgumentArity.ZeroOrMore;

    public IEnumerable<Option> All =>
        [_reference, _problem, _maximize, _columns, _runs, _header, _noHeader, _decimal, _encoding];

    public static FrontTable Read(string path, FrontReadOptions options) => Read(path, options, byRun: false)[0];

    public bool ByRun(ParseResult parsed) => parsed.GetValue(_runs);

    /// <summary>Returns the file's one front, or with <c>--runs</c> one for each run.</summary>
    public FrontTable[] ReadFronts(ParseResult parsed, string path)
    {
        string[] maximize = parsed.GetList(_maximize);
        FrontReadOptions options = TextOptions(parsed) with
        {
            Columns = parsed.GetList(_columns),
            Maximize = maximize,
            HasHeader = (parsed.GetValue(_header), parsed.GetValue(_noHeader)) switch
            {
                (true, true) => throw new UsageException("Give --header or --no-header, not both."),
                (false, false) => null,
                (bool header, _) => header,
            },
        };
        bool maximizeAll = parsed.GetResult(_maximize) is not null && maximize.Length == 0;
        return [.. Read(path, options, ByRun(parsed)).Select(table => maximizeAll
            ? table with { Objectives = [.. table.Objectives.Select(column => column.AsObjective(maximize: true))] }
            : table)];
    }

    public PointSet? ReadReference(ParseResult parsed, FrontTable front)
    {
        int count = front.Objectives.Count;
        return (parsed.GetValue(_reference), parsed.GetValue(_problem)) switch
        {
            (null, null) => null,
            (null, string name) => Names.Problem(name, objectives: count).ReferenceFront(),
            (string path, null) => ReadReference(parsed, path).InOrderOf(front).ToPointSet(),
            _ => throw new UsageException("Give --reference-front or --problem, not both."),
        };
    }

    private static IReadOnlyList<FrontTable> Read(string path, FrontReadOptions options, bool byRun)
    {
        using Stream stream = path == "-" ? Console.OpenStandardInput()
            : File.Exists(RealPath.Of(path)) ? SafeFile.OpenRead(path)
            : throw Missing(path);
        string name = path == "-" ? "stdin" : path;
        IReadOnlyList<FrontTable> tables =
            byRun ? FrontTable.ReadRuns(stream, name, options) : [FrontTable.Read(stream, name, options)];
        foreach (string note in tables[0].Notes)
        {
            Terminal.Tell($"{path}: {note}");
        }

        return tables;
    }

    private static IOException Missing(string path)
    {
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        IEnumerable<string> neighbours = Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder).Take(1_000).Select(file => Path.GetFileName(file))
            : [];
        return new IOException(Directory.Exists(path)
            ? $"'{path}' is a folder, not a file."
            : $"There is no file '{path}'. {Spelling.Suggest(Path.GetFileName(path), neighbours)}");
    }

    // A reference front may be laid out as the front is, or hold nothing but the objectives.
    private FrontTable ReadReference(ParseResult parsed, string path)
    {
        FrontReadOptions options = TextOptions(parsed);
        string[] columns = parsed.GetList(_columns);
        try
        {
            return Read(path, options with { Columns = columns });
        }
        catch (FrontFormatException error) when (error.Line is null && columns.Length > 0)
        {
            return Read(path, options);
        }
    }

    private FrontReadOptions TextOptions(ParseResult parsed) => new()
    {
        DecimalSeparator = parsed.GetValue(_decimal) switch
        {
            null => null,
            "." or "point" => '.',
            "," or "comma" => ',',
            _ => throw new UsageException("--decimal-separator takes a point or a comma."),
        },
        Encoding = parsed.GetValue(_encoding) is string name ? EncodingNamed(name) : null,
    };

    private static Encoding EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            string number = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
            return int.TryParse(number, out int page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw UsageException.Unknown(
                "encoding", name, Encoding.GetEncodings().Select(known => known.Name),
                "Give a name or a code page's number.");
        }
    }
}
