using System.CommandLine;
using MOoFA.Analysis;

namespace MOoFA.Cli;

/// <summary>The options <c>--format</c> and <c>--output</c> of a command that can write some formats.</summary>
internal sealed class Destinations
{
    private static readonly Dictionary<Format, string[]> Extensions = new()
    {
        [Format.Table] = [".txt"],
        [Format.Markdown] = [".md"],
        [Format.Csv] = [".csv"],
        [Format.Json] = [".json"],
        [Format.Html] = [".html", ".htm"],
    };

    private readonly Format[] _formats;
    private readonly Option<string> _format;
    private readonly Option<string[]> _output;

    public Destinations(params Format[] formats)
    {
        _formats = formats;
        _format = OptionKinds.Text(
            "--format", string.Join('|', formats.Select(Names.Of)),
            "For stdout, or for a file with another extension.");
        _output = new("--output", "-o")
        {
            HelpName = "file",
            Description = $"Save to a file: {KnownExtensions}. May be repeated.",
        };
    }

    public IEnumerable<Option> All => [_format, _output];

    private string KnownExtensions => string.Join(", ", _formats.Select(format => Extensions[format][0]));

    /// <summary>Saves every file that can be saved, and returns whether all were.</summary>
    public static bool Save(IEnumerable<(string Path, Format Format)> files, Action<string, Format> save)
    {
        bool succeeded = true;
        foreach ((string path, Format format) in files)
        {
            try
            {
                save(path, format);
                Terminal.Tell($"Saved {path}");
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
            {
                Terminal.Error(error);
                succeeded = false;
            }
        }

        return succeeded;
    }

    public bool NamesStdout(ParseResult parsed) => parsed.GetList(_output).Contains("-");

    public Format? Chosen(ParseResult parsed)
    {
        string[] names = [.. _formats.Select(Names.Of)];
        return parsed.GetValue(_format) is not string typed ? null
            : Wording.Find(names, typed == "md" ? "markdown" : typed) is [int place] ? _formats[place]
            : throw UsageException.Unknown("format", typed, names, $"Choose from {string.Join(", ", names)}.");
    }

    /// <summary>Returns the files, having checked them, so that a long run does not end with nowhere to go.</summary>
    public List<(string Path, Format Format)> Files(ParseResult parsed)
    {
        Format? chosen = Chosen(parsed);
        List<(string Path, Format Format)> files =
            [.. parsed.GetList(_output).Where(path => path != "-").Select(path => (path, FormatOf(path, chosen)))];
        files.ForEach(file => SafeFile.CheckWritable(file.Path));
        return files;
    }

    private Format FormatOf(string path, Format? chosen) => _formats
        .Where(format => Extensions[format].Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        .Select(format => (Format?)format)
        .FirstOrDefault(chosen)
        ?? throw new UsageException(
            $"The format of '{path}' is unknown. End it in one of {KnownExtensions}, or give --format.");
}
