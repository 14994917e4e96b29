using Microsoft.CodeAnalysis.Operations;

namespace MOoFA.Generator.Analyzers;

/// <summary>Recognises the operations that plainly wait: on a task, a file, the network or another process.</summary>
internal static class Waiting
{
    private static readonly HashSet<string> Types =
    [
        "System.IO.File",
        "System.IO.FileStream",
        "System.IO.RandomAccess",
        "System.IO.StreamReader",
        "System.IO.StreamWriter",
        "System.Diagnostics.Process",
        "System.Net.WebClient",
        "System.Net.WebRequest",
        "System.Runtime.CompilerServices.TaskAwaiter",
        "System.Runtime.CompilerServices.ValueTaskAwaiter",
        "System.Runtime.CompilerServices.ConfiguredTaskAwaiter",
        "System.Runtime.CompilerServices.ConfiguredValueTaskAwaiter",
    ];

    private static readonly HashSet<string> Members =
    [
        "System.Console.ReadLine",
        "System.IO.TextReader.ReadLine",
        "System.IO.TextReader.ReadToEnd",
        "System.Threading.Thread.Sleep",
        "System.Threading.WaitHandle.WaitOne",
        "System.Threading.Tasks.Task.Result",
        "System.Threading.Tasks.Task.Wait",
        "System.Threading.Tasks.Task.WaitAll",
        "System.Threading.Tasks.Task.WaitAny",
    ];

    private static readonly HashSet<string> Namespaces =
        ["System.Data.Common", "System.IO.Pipes", "System.IO.Ports", "System.Net.Http", "System.Net.Sockets"];

    public static bool Waits(IOperation operation) => operation switch
    {
        IAwaitOperation => true,
        IInvocationOperation call => Waits(call.TargetMethod),
        IObjectCreationOperation { Constructor: { } constructor } => Waits(constructor),
        IPropertyReferenceOperation { Property: { Name: "Result" } property } => Waits(property),
        _ => false,
    };

    private static bool Waits(ISymbol member)
    {
        string? space = member.ContainingNamespace?.ToDisplayString();
        string type = $"{space}.{member.ContainingType?.Name}";
        return Namespaces.Contains(space ?? "") || Types.Contains(type) || Members.Contains($"{type}.{member.Name}")
            || (member is IMethodSymbol { OverriddenMethod: { } inherited } && Waits(inherited));
    }
}
