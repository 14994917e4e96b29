using System.Collections.ObjectModel;

namespace MOoFA;

public sealed partial class ProblemBuilder
{
    private readonly List<(string Output, string[] Variables)> _reads = [];

    /// <summary>
    /// States that an objective or a constraint depends on no variables but these, which lets a search model it from
    /// fewer points. Unstated, it reads all. It is <see cref="Build"/> that checks the names.
    /// </summary>
    /// <param name="name">An objective or a constraint, or one of its several outputs, such as <c>G[2]</c>.</param>
    /// <param name="variables">Variables, vectors, or elements such as <c>x[2]</c>. A second call adds to them.</param>
    public ProblemBuilder Reads(string name, params ReadOnlySpan<string> variables)
    {
        ArgumentNullException.ThrowIfNull(name);
        _reads.Add((name, variables.ToArray()));
        return this;
    }

    /// <summary>Finds a whole declaration or one element by name. The first element is number <c>offset</c>.</summary>
    private static void AddPlaces(
        Dictionary<string, Range> places, List<Declaration> declarations, IEnumerable<string> elements, int offset)
    {
        int index = offset;
        foreach (string element in elements)
        {
            places[element] = index..++index;
        }

        foreach (Declaration declaration in declarations)
        {
            int start = offset + declaration.Start;
            places.TryAdd(declaration.Name, start..(start + declaration.Length));
        }
    }

    private static ReadOnlyCollection<Range> Merge(List<Range> ranges)
    {
        // LINQ over ranges is compiled on first use, which would lengthen every process's first run.
        if (ranges.Count == 1 && ranges[0].End.Value > ranges[0].Start.Value)
        {
            return ranges.AsReadOnly();
        }

        List<Range> merged = [];
        foreach (Range range in ranges.Where(r => r.End.Value > r.Start.Value).OrderBy(r => r.Start.Value))
        {
            if (merged is [.., Range last] && range.Start.Value <= last.End.Value)
            {
                merged[^1] = last.Start..Math.Max(last.End.Value, range.End.Value);
            }
            else
            {
                merged.Add(range);
            }
        }

        return merged.AsReadOnly();
    }

    /// <summary>Returns what each objective reads, and then each constraint.</summary>
    private IReadOnlyList<Range>[] ResolveReads()
    {
        var stated = new List<Range>?[_objectives.Count + _constraints.Count];
        Dictionary<string, Range> variables = [], outputs = [];
        if (_reads.Count > 0)
        {
            AddPlaces(variables, _declarations, _variables.Select(variable => variable.Name), 0);
            AddPlaces(outputs, _objectiveDeclarations, _objectives.Select(objective => objective.Name), 0);
            AddPlaces(outputs, _constraintDeclarations, _constraints.Select(limit => limit.Name), _objectives.Count);
        }

        foreach ((string output, string[] names) in _reads)
        {
            Range readers = outputs.TryGetValue(output, out Range found)
                ? found
                : throw Invalid(output, "is not an objective or a constraint that has been declared");
            Range[] read = Array.ConvertAll(names, name => name is not null && variables.TryGetValue(name, out Range at)
                ? at
                : throw Invalid(output, $"reads '{name}', which is not a variable"));
            foreach (ref List<Range>? ranges in stated.AsSpan(readers))
            {
                (ranges ??= []).AddRange(read);
            }
        }

        IReadOnlyList<Range> all = Merge([0.._variables.Count]);
        return Array.ConvertAll(stated, ranges => ranges is null ? all : Merge(ranges));
    }
}
