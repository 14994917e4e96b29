using System.Text;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes indented lines, with the same line ending on every system.</summary>
internal sealed class CodeWriter
{
    private const int Width = 120;

    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _isAtBlockStart = true;
    private bool _wantsGap;

    public void Line(string line)
    {
        _text.Append(_wantsGap ? "\n" : "").Append(' ', 4 * _depth).Append(line).Append('\n');
        _isAtBlockStart = _wantsGap = false;
    }

    /// <summary>Writes a line that continues the one before.</summary>
    public void Continue(string line) => Line("    " + line);

    /// <summary>Asks for a blank line, unless it would be the first or last of a block.</summary>
    public void Gap() => _wantsGap = !_isAtBlockStart;

    /// <summary>Starts a member with its documentation.</summary>
    public void Summary(string text)
    {
        Gap();
        Line($"/// <summary>{text}</summary>");
    }

    public void InheritDoc()
    {
        Gap();
        Line("/// <inheritdoc/>");
    }

    public void Param(string name, string text) => Line($"/// <param name=\"{name.TrimStart('@')}\">{text}</param>");

    /// <summary>Writes a list between two pieces of text: on one line if it fits, or else an item to a line.</summary>
    public void Wrap(string start, IEnumerable<string?> items, string end)
    {
        List<string> present = [.. items.OfType<string>()];
        string line = start + Code.List(present) + end;
        if ((4 * _depth) + line.Length <= Width || present.Count == 0)
        {
            Line(line);
            return;
        }

        Line(start);
        for (int i = 0; i < present.Count; i++)
        {
            Continue(present[i] + (i < present.Count - 1 ? "," : end));
        }
    }

    public void Method(string heading, IEnumerable<string?> parameters, Action body)
    {
        Wrap($"{heading}(", parameters, ")");
        Braces(body);
    }

    public void Block(string heading, Action body)
    {
        Line(heading);
        Braces(body);
    }

    public override string ToString() => _text.ToString();

    private void Braces(Action body)
    {
        Line("{");
        _depth++;
        _isAtBlockStart = true;
        body();
        _depth--;
        _wantsGap = false;
        Line("}");
        Gap();
    }
}
