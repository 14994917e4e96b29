using System.Runtime.InteropServices;
using System.Security.Cryptography;
using MOoFA.Orleans.Contexts;
using MOoFA.Orleans.Grains;
using MOoFA.Orleans.Matching;

namespace MOoFA.Orleans.Dispatch;

/// <summary>A caller's problem and context, ready to be sent.</summary>
internal sealed class PackedProblem
{
    public PackedProblem(IProblem problem, ProblemDefinition definition, byte[]? context, bool withBuilds)
    {
        Context = context;
        Parcel = new ProblemParcel(
            TypeNames.Of(problem.GetType()),
            definition.Name,
            ProblemShape.Of(definition),
            withBuilds ? Builds.Of(problem) : [],
            context?.Length);

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (string text in Parcel.Shape.Values.Prepend(Parcel.TypeName))
        {
            hash.AppendData(BitConverter.GetBytes(text.Length));
            hash.AppendData(MemoryMarshal.AsBytes(text.AsSpan()));
        }

        hash.AppendData(problem.GetType().Module.ModuleVersionId.ToByteArray());
        hash.AppendData(context ?? []);
        Digest = Convert.ToHexString(hash.GetHashAndReset());
    }

    public ProblemParcel Parcel { get; }

    public byte[]? Context { get; }

    /// <summary>Names the contents, so that a silo that has them is not sent them again.</summary>
    public string Digest { get; }

    public static byte[]? ContextOf(IProblem problem) => problem is IContextProblem holder
        ? GraphWriter.Write(holder.Context, holder.ContextType, problem.GetType().Assembly)
        : null;
}
