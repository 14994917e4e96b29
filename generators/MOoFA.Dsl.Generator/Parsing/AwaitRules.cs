using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Checks what an awaited method means for the other methods of its problem.</summary>
internal static class AwaitRules
{
    public static void Check(ProblemScope scope, IReadOnlyList<CallModel> calls)
    {
        if (calls.FirstOrDefault(call => call.IsAwaited) is not { } awaited)
        {
            return;
        }

        foreach (MarkedMethod method in scope.Methods)
        {
            if (method.IsGuard
                && calls.NeededFor(name => name == method.Name).FindLast(call => call.IsAwaited) is { } slow)
            {
                scope.Findings.Add(Rules.AwaitedGuard, method.Constraint!.Locate("Guard"), method.Name,
                    slow.Method == method.Name
                        ? "is awaited: return the value itself"
                        : $"needs the value of '{slow.Method}', which is awaited: check the variables themselves");
            }

            if (!method.IsOutput && method.ResultType is { IsRefLikeType: true } type)
            {
                scope.Findings.Add(Rules.StackOnlyValue, method.Location, method.Name, type.ToText(), awaited.Method);
            }
        }
    }
}
