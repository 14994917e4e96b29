using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Gives each variable its range and length, from the attributes on its uses or else on their methods.</summary>
internal sealed class BoundsReader(ProblemScope scope, NameTable names)
{
    private readonly ContextMemberReader _members = new(scope, names);
    private readonly HashSet<AttributeData> _applied = [];
    private readonly HashSet<(AttributeData, string)> _appliedSettings = [];

    public VariableModel Read(VariableModel variable, IReadOnlyList<IParameterSymbol> uses)
    {
        bool isVector = uses[0].Type.VectorElement() is not null;
        List<StatedBounds> own = [.. uses.SelectMany(StatedBounds.AllOn)];
        List<StatedBounds> all = [.. own, .. uses.SelectMany(use => StatedBounds.AllOn(use.ContainingSymbol))];
        int errors = scope.Findings.ErrorCount;
        variable = variable with { Length = isVector ? new Quantity(1) : null };
        if (ListReader.Read(variable, uses[0].Type, own, scope.Findings) is not { } listed)
        {
            return variable;
        }

        if (!isVector && own.Find(bounds => bounds.HasLength) is { } sized)
        {
            scope.Findings.Add(Rules.InvalidLength, LengthLocation(sized), variable.Name,
                "has a length but is not a span: remove the length, or make it a ReadOnlySpan");
        }

        variable = listed;
        StatedBounds? range = variable.IsRange ? Choose(all, variable, bounds => bounds.HasRange, RangeOf) : null;
        if (range is not null)
        {
            variable = ReadRange(variable, range, own);
        }
        else if (variable.IsRange)
        {
            ReportMissing(uses[0]);
            return variable;
        }
        else
        {
            own.ForEach(bounds => WarnIfRanged(bounds, variable));
        }

        StatedBounds? size = isVector ? Choose(all, variable, bounds => bounds.HasLength, LengthOf) : null;
        variable = isVector ? variable with { Length = ReadLength(variable, size, all, uses[0]) } : variable;
        if (scope.Findings.ErrorCount > errors)
        {
            return variable;
        }

        // A method's other settings go only with its range or its length.
        List<StatedBounds> ranging = range is { IsOnMethod: true } ? all.FindAll(bounds => bounds.HasRange) : [];
        List<StatedBounds> sizing = size is { IsOnMethod: true } ? all.FindAll(bounds => bounds.HasLength) : [];
        variable = ReadUnordered(variable, [.. own, .. variable.Kind == VariableKind.Whole ? ranging : []]);
        bool addsUp = isVector && (variable.IsRange || variable.Kind == VariableKind.Flag);
        return ReadSum(variable, [.. own, .. addsUp ? ranging.Concat(sizing) : []]);
    }

    /// <summary>Warns of bounds on methods that no variable took anything from.</summary>
    public void WarnOfUnapplied()
    {
        foreach (StatedBounds bounds in scope.Methods.SelectMany(method => StatedBounds.AllOn(method.Symbol)))
        {
            AttributeData attribute = bounds.Attribute;
            if (!_applied.Contains(attribute))
            {
                scope.Findings.Add(Rules.NoEffect, attribute.Locate(), "[Bounds]",
                    $"'{bounds.MethodName}' has no variable that lacks bounds of its own, so remove it");
            }
            else if (bounds.HasSum && !_appliedSettings.Contains((attribute, nameof(bounds.Sum))))
            {
                scope.Findings.Add(Rules.NoEffect, bounds.SumLocation, "The sum",
                    "no span that can have one takes its range or length from here, so move it to the parameter");
            }
            else if (bounds.Unordered && !_appliedSettings.Contains((attribute, nameof(bounds.Unordered))))
            {
                scope.Findings.Add(Rules.NoEffect, attribute.Locate(nameof(bounds.Unordered)), "Unordered",
                    "no int takes its range from here, so move it to the parameter");
            }
        }
    }

    private static object LengthOf(StatedBounds bounds) => (bounds.Length, bounds.LengthFrom);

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

    private VariableModel ReadUnordered(VariableModel variable, List<StatedBounds> stated)
    {
        List<StatedBounds> unordered = stated.FindAll(bounds => bounds.Unordered);
        _appliedSettings.UnionWith(unordered.Select(bounds => (bounds.Attribute, nameof(bounds.Unordered))));
        return unordered is [var first, ..] && RangeRules.CheckUnordered(variable, first, scope.Findings)
            ? variable with { Unordered = true }
            : variable;
    }

    private VariableModel ReadSum(VariableModel variable, List<StatedBounds> stated)
    {
        if (Choose(stated, variable, bounds => bounds.HasSum, bounds => (bounds.Sum, bounds.SumFrom)) is not { } sum)
        {
            return variable;
        }

        _appliedSettings.UnionWith(stated.Where(bounds => bounds.IsOnMethod == sum.IsOnMethod)
            .Select(bounds => (bounds.Attribute, nameof(bounds.Sum))));
        return !SumRules.Check(variable, sum, scope.Findings) ? variable : variable with
        {
            Sum = sum.Sum is double constant
                ? new Quantity(constant)
                : new Quantity(0, _members.ReadBound(sum.Attribute, nameof(sum.SumFrom), isVector: false)),
        };
    }

    private Quantity ReadLength(
        VariableModel variable, StatedBounds? size, List<StatedBounds> all, IParameterSymbol firstUse)
    {
        (Location? location, string? fault) = size switch
        {
            null => (all.FirstOrDefault()?.Attribute.Locate() ?? firstUse.Locations[0],
                "is a span with no length: set Length or LengthFrom in its "
                    + $"[{all.FirstOrDefault()?.Attribute.ShortName() ?? "Bounds"}]"),
            { Length: not null, LengthFrom: not null } =>
                (LengthLocation(size), "has both Length and LengthFrom: remove one"),
            { Length: < 1 } => (LengthLocation(size), "has a Length below 1: state how many elements it has"),
            { Length: > SizeRules.MaxPermutationLength } when variable.IsPermutation =>
                (LengthLocation(size), "is longer than the 10,000 elements that a permutation may have"),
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
