namespace MOoFA.Analysis;

/// <summary>A front's file is faulty, ambiguous or too large. The message names the file, the line and the cause.</summary>
public sealed class FrontFormatException : FormatException
{
    internal FrontFormatException(string source, int? line, string cause)
        : base(line is null ? $"{source}: {cause}" : FormattableString.Invariant($"{source}, line {line}: {cause}")) =>
        Line = line;

    /// <summary>The line at fault, counted from 1, if the fault has one.</summary>
    public int? Line { get; }
}
