using System.Globalization;
using System.Numerics;
using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Reads the decision variables. One whose type or name is unusable is reported and left out.</summary>
internal sealed class VariableReader(ProblemScope scope, NameTable names)
{
    private readonly BoundsReader _bounds = new(scope, names);
    private readonly List<VariableModel> _variables = [];

    public List<VariableModel> Read()
    {
        foreach (IGrouping<string, IParameterSymbol> uses in names.Variables.Where(uses => uses.Key.Length > 0))
        {
            IParameterSymbol first = uses.FirstOrDefault(use => use.FirstOfVariable() is not null) ?? uses.First();
            if (ReadType(first) is not { } variable)
            {
                continue;
            }

            foreach (IParameterSymbol use in uses.Where(use => !use.Type.IsSameVariableAs(first.Type)))
            {
                scope.Findings.Add(Rules.ConflictingTypes, use.Locations[0], use.Name, use.Type.ToText(),
                    $"the variable in '{first.ContainingSymbol.Name}'", first.Type.ToText());
            }

            Add(variable, [.. uses.Where(use => use.Type.IsSameVariableAs(first.Type))]);
        }

        List<VariableModel> variables = new ActivationReader(scope, names, _variables).Read();
        if (!scope.Findings.HasErrors)
        {
            _bounds.WarnOfUnapplied();
            NearMisses.Check(scope, names);
        }

        return variables;
    }

    /// <summary>Whether converting to a double and back gives the value again. The largest ones saturate.</summary>
    private static bool SurvivesDouble(object value) =>
        value is long.MaxValue or ulong.MaxValue
        || new BigInteger(ToDouble(value)) == new BigInteger(Convert.ToDecimal(value, CultureInfo.InvariantCulture));

    private static double ToDouble(object value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

    private static bool IsBeside(IParameterSymbol use, string name) =>
        ((IMethodSymbol)use.ContainingSymbol).Parameters.Any(sibling => sibling.Name == name);

    private void Add(VariableModel variable, List<IParameterSymbol> uses)
    {
        string property = Identifiers.Pascal(variable.Name);
        variable = _bounds.Read(variable, uses);

        // A slip for another name has just been reported as one, and is not also a duplicate.
        if (variable.Kind is VariableKind.Real or VariableKind.Whole
            && !uses.Any(NameTable.IsBounded)
            && names.NearName(uses[0]) is not null)
        {
            return;
        }

        if (_variables.Find(other => Identifiers.Pascal(other.Name) == property) is { } twin
            && !uses.Any(use => IsBeside(use, twin.Name)))
        {
            scope.Findings.Add(Rules.DuplicateName, uses[0].Locations[0], variable.Name,
                $"a slip for variable '{twin.Name}', since no method takes both");
            return;
        }

        _variables.Add(variable);
    }

    private VariableModel? ReadType(IParameterSymbol parameter)
    {
        ITypeSymbol type = parameter.Type;
        if (type.AsVariable() is not { } kind)
        {
            ReportUnsupported(parameter);
            return null;
        }

        var variable = new VariableModel(parameter.Name, kind, type.ElementOrSelf().ToCode());
        return kind == VariableKind.Choice ? ReadChoices(variable, parameter) : variable;
    }

    private VariableModel? ReadChoices(VariableModel variable, IParameterSymbol parameter)
    {
        ITypeSymbol type = parameter.Type.ElementOrSelf();

        // Several names for one value are one choice.
        List<IFieldSymbol> members =
        [
            .. type.GetMembers().OfType<IFieldSymbol>()
                .Where(field => field.ConstantValue is not null)
                .GroupBy(field => field.ConstantValue, (_, aliases) => aliases.First()),
        ];
        string? fault =
            members.Count == 0 ? "which has no members: give it at least one"
            : members.Find(member => !SurvivesDouble(member.ConstantValue!)) is { } huge
                ? $"whose member '{huge.Name}' is too large for a double to hold exactly: give it a smaller value"
            : type.Parts().Any(Visibility.IsForbidden) ? "which is obsolete, and using it is an error"
            : null;
        if (fault is not null)
        {
            scope.Findings.Add(
                Rules.UnsupportedParameter, parameter.Locations[0], parameter.Name, $"is '{type.ToText()}', {fault}");
        }

        return fault is not null || !Visibility.CheckExposable(parameter, scope) ? null : variable with
        {
            Choices = new(members.Select(member => new Choice(member.Name, ToDouble(member.ConstantValue!)))),
            UnderlyingType = ((INamedTypeSymbol)type).EnumUnderlyingType?.ToCode(),
            IsInternal = Visibility.ForcesInternal(type, scope.Type),
        };
    }

    private void ReportUnsupported(IParameterSymbol parameter)
    {
        ITypeSymbol type = parameter.Type;
        ITypeSymbol? element = (type as IArrayTypeSymbol)?.ElementType
            ?? type.ElementOf("Span") ?? type.ElementOf("Memory");
        string vector = ((IMethodSymbol)parameter.ContainingSymbol).IsAsync ? "ReadOnlyMemory" : "ReadOnlySpan";
        string? near = names.NearName(parameter);
        string mend =
            parameter.Find(Attributes.Permutation) is not null ? $"a permutation is a {vector}<int>"
            : near is not null ? $"rename it if you meant '{near}'"
            : element?.AsVariable() is not null
                ? $"make it a {vector}<{element.ToText()}>, or mark it [Context] if it is your data"
            : $"use double, int, bool, an enum or a {vector} of one of these, name it after a [Derived] method, "
                + "or mark it [Context]";
        scope.Findings.AddWithNearName(Rules.UnsupportedParameter, parameter.Locations[0], near, parameter.Name,
            $"is '{type.ToText()}', which a variable cannot be: {mend}");
    }
}
