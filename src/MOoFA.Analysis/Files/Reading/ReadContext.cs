namespace MOoFA.Analysis;

internal enum ReadPurpose
{
    Front,
    Runs,

    /// <summary>A problem says which columns are wanted, so the file need not.</summary>
    Designs,
}

/// <summary>What the stages of reading one file share: its name, the options, and the notes so far.</summary>
internal sealed class ReadContext(string source, FrontReadOptions options, ReadPurpose purpose)
{
    private readonly List<string> _notes = [];

    public string Source => source;

    public string Name => Path.GetFileNameWithoutExtension(source);

    public FrontReadOptions Options => options;

    public ReadPurpose Purpose => purpose;

    public IReadOnlyList<string> Notes => _notes.AsReadOnly();

    public void Note(string note) => _notes.Add(note);

    public FrontFormatException Fault(int? line, string cause) => new(source, line, cause);

    public void CheckVersion(string? version, int newest)
    {
        if (!CellText.TryParse(version ?? "", '.', out double number) || !double.IsInteger(number) || number < 1
            || number > newest)
        {
            throw Fault(
                null,
                $"the format's version is {Wording.Quote(version ?? "")}, but this release reads up to "
                + $"version {newest}. A newer file needs a newer release.");
        }
    }

    public void CheckSize(long cells, int? line = null)
    {
        if (cells > FrontTable.MaxCells)
        {
            throw Fault(
                line, FormattableString.Invariant($"the file is past the limit of {FrontTable.MaxCells:N0} cells."));
        }
    }
}
