namespace MOoFA.Generator.Emitting;

/// <summary>Hands out identifiers, so that the user's names and the generated code's own never clash.</summary>
internal sealed class NameScope(IEnumerable<string> reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];

    /// <summary>Returns the name, ready for use in code, with "Value" added until it is free.</summary>
    public string Claim(string name) => _taken.Add(name) ? Identifiers.Escape(name) : Claim(name + "Value");

    /// <summary>Claims several names, such that only those already taken are changed.</summary>
    public string[] ClaimAll(IEnumerable<string> names)
    {
        List<(string Name, bool IsFree)> wanted = [.. names.Select(name => (name, _taken.Add(name)))];
        return [.. wanted.Select(item => item.IsFree ? Identifiers.Escape(item.Name) : Claim(item.Name))];
    }
}
