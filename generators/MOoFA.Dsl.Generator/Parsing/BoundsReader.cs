using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Gives each variable its range and length, from the attributes on its uses or else on their methods.</summary>
internal sealed class BoundsReader(ProblemScope scope, NameTable names)
{
    private readonly ContextMemberReader _members = new(scope, names);
    private readonly HashSet<AttributeData> _applied = [];

    public VariableModel Read(VariableModel variable, IReadOnlyList<IParameterSymbol> uses)
    {
        bool isVector = uses[0].Type.ElementOf("ReadOnlySpan") is not null;
        List<StatedBounds> own = [.. uses.Select(StatedBounds.On).OfType<StatedBounds>()];
        List<StatedBounds> all =
            [.. own, .. uses.Select(use => StatedBounds.On(use.ContainingSymbol)).OfType<StatedBounds>()];
        if (!isVector && own.Find(bounds => bounds.HasLength) is { } sized)
        {
            scope.Findings.Add(Rules.InvalidLength, LengthLocation(sized), variable.Name,
                "has a length but is not a span: remove the length, or make it a ReadOnlySpan");
        }

        variable = variable with { Length = isVector ? new Quantity(1) : null };
        if (variable.Kind is VariableKind.Flag or VariableKind.Choice)
        {
            own.ForEach(bounds => WarnIfRanged(bounds, variable));
        }
        else if (Choose(all, variable, bounds => bounds.HasRange, RangeOf) is { } range)
        {
            variable = ReadRange(variable, range, own);
        }
        else
        {
            ReportMissing(uses[0]);
            return variable;
        }

        return isVector ? variable with { Length = ReadLength(variable, all, uses[0]) } : variable;
    }

    /// <summary>Warns of bounds on methods that no variable took anything from.</summary>
    public void WarnOfUnapplied()
    {
        foreach (MarkedMethod method in scope.Methods)
        {
            if (method.Symbol.Find(Attributes.Bounds) is { } bounds && !_applied.Contains(bounds))
            {
                scope.Findings.Add(Rules.NoEffect, bounds.Locate(), "[Bounds]",
                    $"'{method.Name}' has no variable that lacks bounds of its own, so remove it");
            }
        }
    }

    private static object RangeOf(StatedBounds bounds) =>
        (bounds.LowerFrom ?? (object?)bounds.Lower, bounds.UpperFrom ?? (object?)bounds.Upper, bounds.Log, bounds.Step);

    private static Location LengthLocation(StatedBounds bounds) =>
        bounds.Attribute.Locate(bounds.Length is null ? nameof(bounds.LengthFrom) : nameof(bounds.Length));

    /// <summary>Returns the first attribute that states a setting, and reports its peers that disagree.</summary>
    private StatedBounds? Choose(
        List<StatedBounds> all,
        VariableModel variable,
        Predicate<StatedBounds> states,
        Func<StatedBounds, object> setting)
    {
        if (all.Find(states) is not { } first)
        {
            return null;
        }

        foreach (StatedBounds peer in all.FindAll(states).Where(other => other.IsOnMethod == first.IsOnMethod))
        {
            _applied.Add(peer.Attribute);
            if (!setting(peer).Equals(setting(first)))
            {
                scope.Findings.Add(Rules.ConflictingBounds, peer.Attribute.Locate(), variable.Name, first.MethodName);
            }
        }

        return first;
    }

    private VariableModel ReadRange(VariableModel variable, StatedBounds range, List<StatedBounds> own)
    {
        // A parameter may add Log or Step to a range that is stated elsewhere.
        List<StatedBounds> spaced = [.. own.Where(bounds => !bounds.HasRange)];
        spaced.Insert(range.IsOnMethod ? spaced.Count : 0, range);
        StatedBounds spacing =
            Choose(spaced, variable, bounds => bounds.HasSpacing, bounds => (bounds.Log, bounds.Step)) ?? range;

        RangeRules.Check(variable, range, spacing, scope.Findings);
        return variable with
        {
            Lower = Bound(range.Lower, range.LowerFrom, nameof(range.LowerFrom)),
            Upper = Bound(range.Upper, range.UpperFrom, nameof(range.UpperFrom)),
            Log = spacing.Log,
            Step = spacing.Step ?? 0,
        };

        Quantity Bound(double? constant, string? member, string argument) => member is null
            ? new Quantity(constant ?? 0)
            : new Quantity(0, _members.ReadBound(range.Attribute, argument, variable.Length is not null));
    }

    private Quantity ReadLength(VariableModel variable, List<StatedBounds> all, IParameterSymbol firstUse)
    {
        StatedBounds? size =
            Choose(all, variable, bounds => bounds.HasLength, bounds => (bounds.Length, bounds.LengthFrom));
        (Location? location, string? fault) = size switch
        {
            null => (all.FirstOrDefault()?.Attribute.Locate() ?? firstUse.Locations[0],
                "is a span with no length: set Length or LengthFrom in its [Bounds]"),
            { Length: not null, LengthFrom: not null } =>
                (LengthLocation(size), "has both Length and LengthFrom: remove one"),
            { Length: < 1 } => (LengthLocation(size), "has a Length below 1: state how many elements it has"),
            _ => (null, null),
        };
        if (location is not null)
        {
            scope.Findings.Add(Rules.InvalidLength, location, variable.Name, fault!);
            return new Quantity(1);
        }

        return size!.Length is int length ? new Quantity(length) : new Quantity(0, _members.ReadLength(size.Attribute));
    }

    private void WarnIfRanged(StatedBounds bounds, VariableModel variable)
    {
        // 0 to 1 is the honest range of a bool, and a natural companion to a Length.
        bool isNatural = variable.Kind == VariableKind.Flag
            && bounds is { Lower: 0, Upper: 1, LowerFrom: null, UpperFrom: null };
        if ((bounds.HasRange && !isNatural) || bounds.HasSpacing)
        {
            scope.Findings.Add(Rules.NoEffect, bounds.Attribute.Locate(), "This range",
                $"'{variable.Name}' is a choice and takes every value of its type, so remove it");
        }
    }

    private void ReportMissing(IParameterSymbol firstUse)
    {
        const string Mend = "add [Bounds(lower, upper)] to one of its uses";
        string? near = names.NearName(firstUse);
        scope.Findings.AddWithNearName(Rules.MissingBounds, firstUse.Locations[0], near, firstUse.Name,
            near is null ? Mend : $"rename it if you meant '{near}', or {Mend}");
    }
}
