using System.Runtime.InteropServices;
using System.Text;
using MOoFA.Engine;
using static System.FormattableString;

namespace MOoFA.Checkpoints;

/// <summary>What a checkpoint records of its problem and options, so that it is never resumed under others.</summary>
internal static class ProblemIdentity
{
    private const int LongestName = 256;

    public static void Save(StateWriter writer, Run run)
    {
        (ProblemDefinition definition, SolverOptions options) = (run.Definition, run.Settings.Options);
        writer.WriteText(NameOf(definition));
        writer.Write<int>([definition.VariableCount, definition.ObjectiveCount, definition.ConstraintCount]);
        writer.Write<uint>([Fingerprint(definition)]);
        writer.Write<int>([(int)options.Algorithm, options.PopulationSize ?? 0]);
        writer.Write(run.Seed);
    }

    /// <summary>Throws unless the checkpoint is this problem's, under these options. Returns its seed.</summary>
    public static long Check(StateReader reader, Run like)
    {
        CheckProblem(reader, like.Definition);
        return CheckOptions(reader, like);
    }

    private static void CheckProblem(StateReader reader, ProblemDefinition definition)
    {
        string name = reader.ReadText(4 * LongestName);
        (int variables, int objectives, int constraints) = (reader.Read<int>(), reader.Read<int>(), reader.Read<int>());
        uint fingerprint = reader.Read<uint>();
        string? otherProblem =
            name != NameOf(definition) ? $"'{name}', not '{definition.Name}'"
            : variables != definition.VariableCount || objectives != definition.ObjectiveCount
                || constraints != definition.ConstraintCount
                ? Invariant($"a '{name}' with {variables} variables, {objectives} objectives and {constraints} constraints")
            : fingerprint != Fingerprint(definition) ? $"a '{name}' with other names, bounds, directions or limits"
            : null;
        if (otherProblem is not null)
        {
            throw new CheckpointException(
                CheckpointFault.OtherProblem, $"The checkpoint belongs to another problem: {otherProblem}.");
        }
    }

    private static long CheckOptions(StateReader reader, Run like)
    {
        SolverOptions options = like.Settings.Options;
        var algorithm = (Algorithm)reader.Read<int>();
        (int population, long seed) = (reader.Read<int>(), reader.Read<long>());
        string? otherOption =
            algorithm != options.Algorithm ? $"Algorithm = {algorithm}"
            : population != (options.PopulationSize ?? 0)
                ? (population == 0 ? "no PopulationSize" : Invariant($"PopulationSize = {population}"))
            : seed != (options.Seed ?? seed) && seed != like.Seed ? Invariant($"Seed = {seed}")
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
        }

        foreach (ObjectiveInfo objective in definition.Objectives)
        {
            Add(objective.Name, objective.Maximize ? 1 : 0);
        }

        foreach (ConstraintInfo constraint in definition.Constraints)
        {
            Add(constraint.Name, constraint.AtLeast, constraint.AtMost);
        }

        return hash;

        void Add(string name, params ReadOnlySpan<double> numbers) =>
            hash = Framing.Checksum(
                Framing.Checksum(hash, MemoryMarshal.AsBytes(name.AsSpan())), MemoryMarshal.AsBytes(numbers));
    }
}
