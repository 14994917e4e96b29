using System.Runtime.InteropServices;
using System.Text;
using MOoFA.Engine;
using MOoFA.State;
using static System.FormattableString;

namespace MOoFA.Checkpoints;

/// <summary>What a checkpoint records of its problem and options, so that it is never resumed under others.</summary>
internal static class ProblemIdentity
{
    private const int LongestName = 256;

    /// <summary>Returns the checkpoint's seed. Throws unless it is this problem's, under these options.</summary>
    public static long Persist(StateChannel state, Run run, long currentSeed)
    {
        PersistProblem(state, run.Definition);
        return PersistOptions(state, run.Settings.Options, currentSeed);
    }

    private static void PersistProblem(StateChannel state, ProblemDefinition definition)
    {
        string name = state.Text(NameOf(definition), 4 * LongestName);
        int variables = state.Raw(definition.VariableCount), objectives = state.Raw(definition.ObjectiveCount);
        int constraints = state.Raw(definition.ConstraintCount);
        uint own = Fingerprint(definition), fingerprint = state.Raw(own);
        string? otherProblem =
            name != NameOf(definition) ? $"'{name}', not '{definition.Name}'"
            : variables != definition.VariableCount || objectives != definition.ObjectiveCount
                || constraints != definition.ConstraintCount
                ? Invariant($"a '{name}' with {variables} variables, {objectives} objectives and {constraints} constraints")
            : fingerprint != own ? $"a '{name}' with other names, bounds, directions or limits"
            : null;
        if (otherProblem is not null)
        {
            throw new CheckpointException(
                CheckpointFault.OtherProblem, $"The checkpoint belongs to another problem: {otherProblem}.");
        }
    }

    private static long PersistOptions(StateChannel state, SolverOptions options, long currentSeed)
    {
        var algorithm = (Algorithm)state.Raw((int)options.Algorithm);
        (int population, long seed) = (state.Raw(options.PopulationSize ?? 0), state.Raw(currentSeed));
        string? otherOption =
            algorithm != options.Algorithm ? $"Algorithm = {algorithm}"
            : population != (options.PopulationSize ?? 0)
                ? (population == 0 ? "no PopulationSize" : Invariant($"PopulationSize = {population}"))
            : seed != (options.Seed ?? seed) && seed != currentSeed ? Invariant($"Seed = {seed}")
            : null;
        return otherOption is null ? seed : throw new CheckpointException(
            CheckpointFault.OtherOptions,
            $"The checkpoint was written with {otherOption}, and only resumes with the same.");
    }

    /// <summary>The start of the name, as it comes back from UTF-8.</summary>
    private static string NameOf(ProblemDefinition definition) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(definition.Name[..Math.Min(definition.Name.Length, LongestName)]));

    private static uint Fingerprint(ProblemDefinition definition)
    {
        uint hash = 0;
        foreach (VariableInfo variable in definition.Variables)
        {
            Add(variable.Name, (int)variable.Kind, variable.Lower, variable.Upper, variable.Log ? 1 : 0, variable.Step);
            foreach ((string name, double value) in variable.Choices)
            {
                Add(name, value);
            }

            // These add nothing for a variable that has none, so a fingerprint from before they existed still holds.
            AddIf(variable.Values.Count > 0, "OneOf", [.. variable.Values]);
            AddIf(variable.Unordered, "Unordered");
            AddIf(variable.Group is { IsPermutation: true }, "Permutation");
            AddIf(variable.Group is { IsPermutation: false }, "Sum", variable.Group?.Sum ?? 0);
            if (variable.ActiveWhen is { } activation)
            {
                Add("ActiveWhen", [activation.Variable, .. activation.Values]);
            }
        }

        foreach (ObjectiveInfo objective in definition.Objectives)
        {
            Add(objective.Name, objective.Maximize ? 1 : 0);
            AddIf(objective.IsNoisy, "Noisy");
        }

        foreach (ConstraintInfo constraint in definition.Constraints)
        {
            Add(constraint.Name, constraint.AtLeast, constraint.AtMost);
        }

        return hash;

        void AddIf(bool applies, string name, params ReadOnlySpan<double> numbers)
        {
            if (applies)
            {
                Add(name, numbers);
            }
        }

        void Add(string name, params ReadOnlySpan<double> numbers) =>
            hash = Framing.Checksum(
                Framing.Checksum(hash, MemoryMarshal.AsBytes(name.AsSpan())), MemoryMarshal.AsBytes(numbers));
    }
}
