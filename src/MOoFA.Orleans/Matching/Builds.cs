using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace MOoFA.Orleans.Matching;

/// <summary>The version ids that the compiler gave the user's assemblies. Any edit changes them.</summary>
internal static class Builds
{
    // Stands for the problem's own assembly, whose name may differ on a silo.
    private const string Home = "";

    private static readonly ConditionalWeakTable<Assembly, Dictionary<string, Guid>> Reachable = [];

    /// <summary>Lists the problem's assembly, the context's, and the user's libraries that they refer to.</summary>
    public static Dictionary<string, Guid> Of(IProblem problem)
    {
        Assembly home = problem.GetType().Assembly;
        Assembly? context = (problem as IContextProblem)?.Context?.GetType().Assembly;
        Dictionary<string, Guid> builds = new(Reachable.GetValue(home, Walk)) { [Home] = IdOf(home) };
        if (context is not null && IsUsers(context.GetName()))
        {
            foreach ((string name, Guid id) in Reachable.GetValue(context, Walk))
            {
                builds.TryAdd(name, id);
            }
        }

        builds.Remove(home.GetName().Name!);
        return builds;
    }

    /// <summary>Names the assemblies of which this process has another build, or returns null.</summary>
    public static string? Difference(Dictionary<string, Guid> caller, Assembly home)
    {
        string[] others =
        [
            .. caller
                .Where(build => (build.Key == Home ? home : Load(new(build.Key), home)) is { } own
                    && IdOf(own) != build.Value)
                .Select(build => build.Key == Home ? home.GetName().Name! : build.Key)
                .Order(StringComparer.Ordinal),
        ];
        return others.Length == 0
            ? null
            : $"its build of {string.Join(", ", others)} differs from the caller's "
                + "(deploy the same build, or turn CompareCode off)";
    }

    private static Guid IdOf(Assembly assembly) => assembly.ManifestModule.ModuleVersionId;

    private static Dictionary<string, Guid> Walk(Assembly root)
    {
        var found = new Dictionary<string, Guid> { [root.GetName().Name!] = IdOf(root) };
        var pending = new Queue<Assembly>([root]);
        while (pending.TryDequeue(out Assembly? assembly))
        {
            foreach (AssemblyName name in assembly.GetReferencedAssemblies().Where(IsUsers))
            {
                if (!found.ContainsKey(name.Name!) && Load(name, root) is { } library)
                {
                    found.Add(name.Name!, IdOf(library));
                    pending.Enqueue(library);
                }
            }
        }

        return found;
    }

    // The framework and most packages are signed, and may rightly differ with the platform or a patch.
    private static bool IsUsers(AssemblyName name) =>
        name.GetPublicKeyToken() is null or []
        && name.Name is not (null or "MOoFA.Dsl" or "MOoFA.Orleans")
        && !name.Name.StartsWith("Orleans.", StringComparison.Ordinal);

    /// <summary>A process may lack a library that it never calls, as a caller may lack the simulator.</summary>
    private static Assembly? Load(AssemblyName name, Assembly beside)
    {
        try
        {
            return (AssemblyLoadContext.GetLoadContext(beside) ?? AssemblyLoadContext.Default)
                .LoadFromAssemblyName(name);
        }
        catch (Exception exception) when (exception is IOException or BadImageFormatException)
        {
            return null;
        }
    }
}
