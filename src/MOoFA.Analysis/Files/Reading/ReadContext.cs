namespace MOoFA.Analysis;

/// <summary>What the stages of reading one file share: its name, the options, and the notes so far.</summary>
internal sealed class ReadContext(string source, FrontReadOptions options)
{
    private readonly List<string> _notes = [];

    public string Name => Path.GetFileNameWithoutExtension(source);

    public FrontReadOptions Options => options;

    public IReadOnlyList<string> Notes => _notes.AsReadOnly();

    public void Note(string note) => _notes.Add(note);

    public FrontFormatException Fault(int? line, string cause) => new(source, line, cause);

    public void CheckSize(long cells, int? line = null)
    {
        if (cells > FrontTable.MaxCells)
        {
            throw Fault(
                line, FormattableString.Invariant($"the file is past the limit of {FrontTable.MaxCells:N0} cells."));
        }
    }
}
