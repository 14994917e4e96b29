using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Parsing;

namespace MOoFA.Generator.Analyzers;

/// <summary>Decides which warnings mean nothing for a marked method and the helpers that it calls.</summary>
internal sealed class Excuses
{
    private readonly HashSet<MarkedMethod> _waiting;
    private readonly HashSet<MarkedMethod> _noisy;
    private readonly HashSet<MarkedMethod> _guarding;

    public Excuses(List<MarkedMethod> methods, Func<MarkedMethod, bool> waits)
    {
        _waiting = [.. methods.Where(method => method.IsAwaited || waits(method))];
        _noisy = WithSuppliers(methods, method => method.IsNoisy);
        _guarding = WithSuppliers(methods, method => method.IsGuard);
    }

    public bool Cover(MarkedMethod method, Diagnostic finding)
    {
        bool varies = _waiting.Contains(method) || _noisy.Contains(method);

        // Beside one wait, no garbage of the same evaluation matters. Guards also run without it.
        return finding.Id == Rules.Allocation.Id
            ? varies || (_waiting.Count > 0 && !_guarding.Contains(method))
            : finding.Id == Rules.Unrepeatable.Id && varies;
    }

    private static HashSet<MarkedMethod> WithSuppliers(List<MarkedMethod> methods, Func<MarkedMethod, bool> isChosen)
    {
        HashSet<MarkedMethod> found = [];
        var waiting = new Stack<MarkedMethod>(methods.Where(isChosen));
        while (waiting.Count > 0)
        {
            MarkedMethod reader = waiting.Pop();
            if (found.Add(reader))
            {
                methods.FindAll(supplier => reader.Inputs.Any(supplier.IsNamedBy)).ForEach(waiting.Push);
            }
        }

        return found;
    }
}
