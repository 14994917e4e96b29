using Microsoft.CodeAnalysis.Operations;
using MOoFA.Generator.Parsing;

namespace MOoFA.Generator.Analyzers;

/// <summary>Recognises values that differ from one run to the next.</summary>
internal static class Repeatability
{
    private static readonly HashSet<string> Sources =
    [
        "System.Random.Shared",
        "System.DateTime.Now",
        "System.DateTime.UtcNow",
        "System.DateTime.Today",
        "System.DateTimeOffset.Now",
        "System.DateTimeOffset.UtcNow",
        "System.Environment.TickCount",
        "System.Environment.TickCount64",
        "System.Environment.CurrentManagedThreadId",
        "System.Environment.ProcessId",
        "System.Guid.NewGuid",
        "System.Guid.CreateVersion7",
        "System.HashCode.Combine",
        "System.TimeProvider.System",
        "System.Diagnostics.Stopwatch.GetTimestamp",
        "System.Diagnostics.Stopwatch.GetElapsedTime",
        "System.Diagnostics.Stopwatch.Elapsed",
        "System.Diagnostics.Stopwatch.ElapsedMilliseconds",
        "System.Diagnostics.Stopwatch.ElapsedTicks",
    ];

    /// <summary>Returns the name of the source that the operation reads, or null.</summary>
    public static string? VaryingSource(IOperation operation) => operation switch
    {
        IObjectCreationOperation { Arguments: [] } when operation.Type.Is("System", "Random") => "new Random()",

        // A generator that outlives the evaluation gives values that depend on the order of the evaluations.
        IInvocationOperation { Instance: IMemberReferenceOperation { Member: var kept } instance }
            when instance.Type.Is("System", "Random") => Known(kept) is null ? kept.Name : null,
        IInvocationOperation call => Known(call.TargetMethod),
        IPropertyReferenceOperation read => Known(read.Property),
        _ => null,
    };

    private static string? Known(ISymbol member) =>
        member.ContainingType is { } owner
        && (owner.Is("System.Security.Cryptography", "RandomNumberGenerator")
            || Sources.Contains($"{owner.ToDisplayString()}.{member.Name}"))
            ? $"{owner.Name}.{member.Name}"
            : null;
}
