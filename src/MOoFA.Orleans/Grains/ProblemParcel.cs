using System.Runtime.InteropServices;
using System.Security.Cryptography;
using MOoFA.Orleans.Contexts;
using MOoFA.Orleans.Matching;

namespace MOoFA.Orleans.Grains;

/// <summary>All that a silo needs to set a caller's problem up, and to check that it has the same one.</summary>
[GenerateSerializer, Immutable, Alias("moofa.problem.v1")]
internal sealed record ProblemParcel(
    [property: Id(0)] string TypeName,
    [property: Id(1)] string Name,
    [property: Id(2)] Dictionary<string, string> Shape,
    [property: Id(3)] Dictionary<string, string>? Code,
    [property: Id(4)] byte[]? Context)
{
    /// <summary>Packs the context as it is now, so that a change made between batches reaches the silos too.</summary>
    public static ProblemParcel Pack(IProblem problem, ProblemDefinition definition, bool withCode) => new(
        TypeNames.Of(problem.GetType()),
        definition.Name,
        ProblemShape.Of(definition),
        withCode ? CodeFingerprint.Of(problem.GetType()) : null,
        problem is IContextProblem holder ? GraphWriter.Write(holder.Context, holder.ContextType) : null);

    /// <summary>Names the contents, so that a silo that has them is not sent them again.</summary>
    public string Digest()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (string text in Shape.Values.Prepend(TypeName))
        {
            hash.AppendData(BitConverter.GetBytes(text.Length));
            hash.AppendData(MemoryMarshal.AsBytes(text.AsSpan()));
        }

        hash.AppendData(Context ?? []);
        return Convert.ToHexString(hash.GetHashAndReset());
    }
}
