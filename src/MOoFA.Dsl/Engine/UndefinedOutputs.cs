using MOoFA.State;
using static System.FormattableString;

namespace MOoFA.Engine;

/// <summary>How often each objective and constraint has made an evaluation fail.</summary>
internal sealed class UndefinedOutputs(int outputs)
{
    private const int MostNamed = 5;

    private readonly long[] _counts = new long[outputs];

    /// <summary>Says why one evaluation failed, as in "'Loss' is NaN."</summary>
    public static string Name(ProblemDefinition definition, ReadOnlySpan<double> values) =>
        string.Join(", ", NamesOf(definition).Zip(values.ToArray()).Where(output => !double.IsFinite(output.Second))
            .Take(MostNamed).Select(output => Invariant($"'{output.First}' is {output.Second}"))) + ".";

    public void Clear() => Array.Clear(_counts);

    public void Blame(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            _counts[i] += double.IsFinite(values[i]) ? 0 : 1;
        }
    }

    /// <summary>Names the outputs behind that many failures, the most frequent first; null if none was.</summary>
    public string? Describe(ProblemDefinition definition, long failures)
    {
        (string Name, long Count)[] blamed =
        [
            .. NamesOf(definition)
                .Zip(_counts)
                .Where(output => output.Second > 0)
                .OrderByDescending(output => output.Second),
        ];
        if (blamed.Length == 0)
        {
            return null;
        }

        string names = string.Join(", ", blamed.Take(MostNamed).Select(
            output => output.Count == failures ? $"'{output.Name}'" : Invariant($"'{output.Name}' ({output.Count})")));
        string more = blamed.Length > MostNamed ? Invariant($" and {blamed.Length - MostNamed} more") : "";
        string who = blamed.Sum(output => output.Count) >= failures ? "each" : "some";
        return $"{who} gave NaN, an infinity or no value for {names}{more}.";
    }

    public void Persist(StateChannel state) => state.Within<long>(_counts, 0, StateChannel.LargestCounter / outputs);

    private static IEnumerable<string> NamesOf(ProblemDefinition definition) =>
        definition.Objectives.Select(objective => objective.Name)
            .Concat(definition.Constraints.Select(constraint => constraint.Name));
}
