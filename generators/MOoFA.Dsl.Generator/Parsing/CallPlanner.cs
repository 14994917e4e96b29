using Microsoft.CodeAnalysis.Operations;
using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Orders the calls of one evaluation, and checks each value that passes from one method to another.</summary>
internal sealed class CallPlanner(ProblemScope scope, NameTable names)
{
    private readonly List<CallModel> _calls = [];
    private readonly List<MarkedMethod> _path = [];
    private readonly HashSet<MarkedMethod> _visited = [];
    private readonly HashSet<MarkedMethod> _read = [];

    public List<CallModel> Plan()
    {
        foreach (MarkedMethod method in scope.Methods)
        {
            Visit(method);
        }

        // With an error about, the reader is likely there but mistyped.
        IEnumerable<MarkedMethod> unread = scope.Findings.HasErrors ? [] : scope.Methods.Except(_read);
        foreach (MarkedMethod method in unread.Where(method => !method.IsOutput))
        {
            scope.Findings.Add(Rules.UnusedDerived, method.Location, method.Name, Identifiers.Camel(method.Name));
        }

        return _calls;
    }

    private void Visit(MarkedMethod method)
    {
        if (_visited.Add(method))
        {
            _path.Add(method);
            bool isOverloaded = scope.Type.GetMembers(method.Name).Length > 1;
            var arguments = new EquatableArray<Argument>(method.Symbol.Parameters.Select(parameter =>
                parameter.IsSameAs(method.Destination)
                    ? new Argument(ArgumentSource.Destination, "", false, null) { IsMemory = method.IsAwaited }
                    : Bind(parameter, isOverloaded)));
            _path.Remove(method);
            _calls.Add(new CallModel(method.Name, arguments, LocalType(method.ResultType), method.IsAwaited));
        }
    }

    // The user may have a type named 'var', so that word is kept for a type that cannot be written.
    private static string LocalType(ITypeSymbol? type) =>
        type is null || type.IsUnknown() || type.Parts().Any(Visibility.IsForbidden) ? "var" : type.ToCode();

    private Argument Bind(IParameterSymbol parameter, bool isOverloaded)
    {
        ArgumentSource source = names.SourceOf(parameter);
        MarkedMethod? supplier = source == ArgumentSource.Method ? names.MethodNamed(parameter.Name) : null;
        string name = supplier?.Name ?? parameter.Name;
        bool isMemory = (source == ArgumentSource.Variable || supplier?.Count is not null)
            && parameter.Type.ElementOf("ReadOnlyMemory") is not null;
        ITypeSymbol? type = supplier is not null ? ValueType(supplier, isMemory)
            : source == ArgumentSource.Context ? names.ContextType
            : parameter.Type;
        bool isExact = source switch
        {
            ArgumentSource.Context => CheckValue(parameter, type, "the context"),
            ArgumentSource.Method =>
                Follow(parameter, supplier!) && CheckValue(parameter, type, $"the value of '{name}'"),
            ArgumentSource.Token => CheckValue(parameter, type, "the cancellation token"),
            _ => ArrivesAsDeclared(parameter),
        };

        // Without a cast, a dynamic value would put off the choice of method until run time.
        string? cast = type?.TypeKind == TypeKind.Dynamic || (isOverloaded && !isExact)
            ? parameter.Type.WithoutDynamic(scope.Compilation).ToCode()
            : null;
        bool byReference = isExact && cast is null && parameter.RefKind != RefKind.None;
        return new Argument(source, name, byReference, cast) { IsMemory = isMemory };
    }

    /// <summary>Only spans of double are slices of the point. Other vectors are unpacked into a writable one.</summary>
    private bool ArrivesAsDeclared(IParameterSymbol variable) =>
        variable.Type.VectorElement() is null
        || (variable.Type.AsVariable() == VariableKind.Real
            && names.Variables.First(uses => uses.Key == variable.Name).All(use => use.Type.IsRefLikeType));

    private bool Follow(IParameterSymbol parameter, MarkedMethod supplier)
    {
        _read.Add(supplier);
        if (!_path.Contains(supplier))
        {
            Visit(supplier);
            return true;
        }

        IEnumerable<string> cycle = _path.Skip(_path.IndexOf(supplier)).Append(supplier).Select(method => method.Name);
        scope.Findings.Add(
            Rules.Cycle, parameter.Locations[0], supplier.Name, string.Join(" -> ", cycle), parameter.Name);
        return false;
    }

    private ITypeSymbol? ValueType(MarkedMethod method, bool isMemory) =>
        method.Count is not null
            ? scope.Compilation.GetTypeByMetadataName(isMemory ? "System.ReadOnlyMemory`1" : "System.ReadOnlySpan`1")
                ?.Construct(scope.Compilation.GetSpecialType(SpecialType.System_Double))
        : method.Symbol.IsGenericMethod || (method.Symbol.IsAsync && !method.IsAwaited) ? null
        : method.ResultType;

    /// <summary>Checks that a parameter can take a value, and returns whether it needs no conversion.</summary>
    private bool CheckValue(IParameterSymbol parameter, ITypeSymbol? type, string description)
    {
        if (parameter.FirstOfVariable() is { } stray)
        {
            scope.Findings.Add(Rules.MisplacedAttribute, stray.Locate(), stray.ShortName(),
                $"'{parameter.Name}' is {description} and not a variable, so rename it or remove the attribute");
            return false;
        }

        // Names are compared first, since a type that another generator writes is unknown until the call is compiled.
        if (type is null || (type.IsUnknown() && type.ToCode() == parameter.Type.ToCode()))
        {
            return true;
        }

        CommonConversion conversion = scope.Compilation.ClassifyCommonConversion(type, parameter.Type);
        if ((!conversion.IsImplicit || type.IsUnknown() || parameter.Type.IsUnknown())
            && parameter.Find(Attributes.Context) is null)
        {
            scope.Findings.Add(Rules.ConflictingTypes, parameter.Locations[0], parameter.Name, parameter.Type.ToText(),
                description, type.ToText());
        }

        return conversion.IsIdentity;
    }
}
