using System.Reflection;
using System.Runtime.CompilerServices;

namespace MOoFA.Orleans.Matching;

/// <summary>
/// A hash of each method that a problem's evaluation reaches in its own assembly. It catches a silo left on an old
/// formula, and unlike the assembly's identity it ignores edits to the rest of the program.
/// </summary>
internal static class CodeFingerprint
{
    private const int MethodsShown = 5;

    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<Type, Dictionary<string, string>> Known = [];

    public static Dictionary<string, string> Of(Type problem) => Known.GetValue(problem, Walk);

    /// <summary>Names the methods that differ, or returns null if none does.</summary>
    public static string? Difference(Dictionary<string, string> caller, Dictionary<string, string> silo)
    {
        // A method that only one side reaches shows as a change in the method that calls it.
        string[] changed =
        [
            .. caller.Where(method => silo.TryGetValue(method.Key, out string? hash) && hash != method.Value)
                .Select(method => method.Key.Split(' ')[0]).Distinct(),
        ];
        string names = string.Join(", ", changed.Take(MethodsShown)) + (changed.Length > MethodsShown ? " and more" : "");
        return changed.Length == 0
            ? null
            : $"the code of {names} differs from the caller's (deploy the same build, or turn CompareCode off)";
    }

    private static Dictionary<string, string> Walk(Type problem)
    {
        InterfaceMapping map = problem.GetInterfaceMap(typeof(IProblem));
        int evaluate = Array.FindIndex(map.InterfaceMethods, method => method.Name == nameof(IProblem.Evaluate));
        MethodBase root = map.TargetMethods[evaluate];

        var hashes = new Dictionary<string, string>();
        var pending = new Queue<MethodBase>([root]);
        while (pending.TryDequeue(out MethodBase? found))
        {
            if (found.Module != problem.Module && found.Module != root.Module)
            {
                continue;
            }

            // Every instantiation of a generic method has the one body.
            MethodBase method = found.Module.ResolveMethod(found.MetadataToken)!;
            string name = MethodBodyHash.NameOf(method);
            if (!hashes.ContainsKey(name))
            {
                var used = new List<MemberInfo>();
                hashes[name] = MethodBodyHash.Compute(method, used);
                foreach (MethodBase next in used.SelectMany(MethodsBehind))
                {
                    pending.Enqueue(next);
                }
            }
        }

        return hashes;
    }

    private static IEnumerable<MethodBase> MethodsBehind(MemberInfo member) => member switch
    {
        FieldInfo { IsStatic: true, DeclaringType.TypeInitializer: { } initializer } => [initializer],
        ConstructorInfo constructor => [constructor, .. VirtualMethods(constructor.DeclaringType)],
        MethodInfo method =>
            [method, .. VirtualMethods(method.GetCustomAttribute<StateMachineAttribute>()?.StateMachineType)],
        _ => [],
    };

    private static IEnumerable<MethodBase> VirtualMethods(Type? type) =>
        type?.GetMethods(Declared).Where(method => method.IsVirtual) ?? [];
}
