namespace MOoFA.Generator.Model;

/// <summary>Follows values from one method to another.</summary>
internal static class CallGraph
{
    /// <summary>Returns the chosen calls and all whose values they read, directly or not, in their order.</summary>
    public static List<CallModel> NeededFor(this IReadOnlyList<CallModel> calls, Predicate<string> isChosen)
    {
        // Each call comes after those that it reads, so one pass backwards finds them all.
        List<CallModel> needed = [];
        HashSet<string> read = [];
        foreach (CallModel call in calls.Reverse().Where(call => isChosen(call.Method) || read.Contains(call.Method)))
        {
            needed.Add(call);
            read.UnionWith(call.NamesFrom(ArgumentSource.Method));
        }

        needed.Reverse();
        return needed;
    }

    /// <summary>Returns the variables that a method reads, directly or through other methods.</summary>
    public static HashSet<string> VariablesReadBy(this IReadOnlyList<CallModel> calls, string method) =>
        [.. calls.NeededFor(name => name == method).SelectMany(call => call.NamesFrom(ArgumentSource.Variable))];

    private static IEnumerable<string> NamesFrom(this CallModel call, ArgumentSource source) =>
        call.Arguments.Where(argument => argument.Source == source).Select(argument => argument.Name);
}
