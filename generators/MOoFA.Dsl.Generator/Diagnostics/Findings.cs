using System.Collections.Immutable;
using System.Globalization;

namespace MOoFA.Generator.Diagnostics;

/// <summary>The diagnostics found in one problem.</summary>
internal sealed class Findings
{
    private readonly List<Diagnostic> _all = [];

    public IReadOnlyList<Diagnostic> All => _all;

    public bool HasErrors => ErrorCount > 0;

    public int ErrorCount => _all.Count(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    public void ReportTo(Action<Diagnostic> report) => _all.ForEach(report);

    public void Add(DiagnosticDescriptor rule, Location location, params object[] arguments) =>
        AddWithNearName(rule, location, null, arguments);

    public void AddWithNearName(DiagnosticDescriptor rule, Location location, string? near, params object[] arguments)
    {
        // Bounds on a method are checked for each variable that they cover, and are still one mistake.
        if (_all.Any(diagnostic => diagnostic.Id == rule.Id && diagnostic.Location == location))
        {
            return;
        }

        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
        _all.Add(Diagnostic.Create(
            rule,
            location,
            near is null ? properties : properties.Add(DiagnosticIds.NearNameProperty, near),
            [.. arguments.Select(argument => Convert.ToString(argument, CultureInfo.InvariantCulture))]));
    }
}
