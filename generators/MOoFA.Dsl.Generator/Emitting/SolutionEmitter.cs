using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes <c>Solution</c>, the typed view of a design.</summary>
internal sealed class SolutionEmitter
{
    private const string Design = "global::MOoFA.Design";
    private const string Contract = "global::MOoFA.ISolution<Solution>";
    private const string Invariant = "global::System.Globalization.CultureInfo.InvariantCulture";
    private const int MostElementsShown = 32;

    private static readonly string[] Reserved =
        ["Solution", "Equals", "GetHashCode", "ToString", "GetType", "MemberwiseClone", "ReferenceEquals", "Finalize"];

    private readonly CodeWriter _code;
    private readonly NameScope _names = new(Reserved);
    private readonly string _field;
    private readonly List<Property> _properties;

    public SolutionEmitter(CodeWriter code, ProblemModel problem)
    {
        _code = code;

        // Variables such as d and D keep their case, which is all that tells them apart.
        ILookup<string, VariableModel> alike = problem.Variables.ToLookup(variable => Identifiers.Pascal(variable.Name));
        string[] names = _names.ClaimAll(problem.Variables
            .Select(variable => (variable.Name, Pascal: Identifiers.Pascal(variable.Name)))
            .Select(name => alike[name.Pascal].Count() > 1 ? name.Name : name.Pascal)
            .Concat(problem.Outputs.Select(output => Identifiers.Pascal(output.Name))));
        _field = _names.Claim("_design");
        _properties =
        [
            .. problem.Variables.Select((variable, i) => Describe(names[i], variable, i)),
            .. problem.Outputs.Select((output, i) => Describe(names[problem.Variables.Count + i], output)),
        ];
    }

    public void Write()
    {
        _code.Summary("One point with its objectives and constraints, in the problem's own types and signs.");
        _code.Block($"public readonly struct Solution : {Contract}, global::System.IEquatable<Solution>", () =>
        {
            _code.Line($"private readonly {Design} {_field};");
            _code.Gap();
            _code.Line($"private Solution({Design} design) => {_field} = design;");
            foreach (Property property in _properties)
            {
                _code.Summary(property.Summary);
                _code.Line($"{property.Access} {property.Type} {property.Name} => {property.Value};");
            }

            _code.Gap();
            _code.Line($"{Design} {Contract}.Design => {_field};");
            _code.Gap();
            _code.Line($"static Solution {Contract}.From({Design} design) => new(design);");
            WriteEquality();
            WriteToString();
        });
    }

    private static string Describe(ConstraintModel limits) => limits switch
    {
        { EqualTo: double value } => $"equal to {Code.Number(value)}",
        { AtLeast: double least, AtMost: double most } => $"from {Code.Number(least)} to {Code.Number(most)}",
        { AtLeast: double least } => $"at least {Code.Number(least)}",
        { AtMost: double most } => $"at most {Code.Number(most)}",
        _ => "true",
    };

    private Property Describe(string name, VariableModel variable, int declaration)
    {
        string value = variable.Length is null
            ? Code.FromDouble($"{_field}.GetReals({declaration})[0]", variable)
            : variable.Kind == VariableKind.Choice ? $"{_field}.GetChoices<{variable.ElementType}>({declaration})"
            : $"{_field}.Get{variable.Kind}s({declaration})";
        string range = variable is { IsRange: true, Lower.Member: null, Upper.Member: null }
            ? $", from {Code.Number(variable.Lower.Constant)} to {Code.Number(variable.Upper.Constant)}"
            : variable.IsPermutation ? ", an order of the numbers from 0"
            : variable.Values.Count > 0 ? $", among {Code.List(variable.Values.Select(Code.Number))}"
            : "";
        string summary = $"The variable <c>{variable.Name}</c>{range}.";
        return new Property(name, variable.Type, variable.ElementType, value, summary)
        {
            Access = variable.IsInternal ? "internal" : "public",
        };
    }

    private Property Describe(string name, OutputModel output)
    {
        string slot = output.Objective is null
            ? Code.Slot($"{_field}.Constraints", output.Constraint!.Index, output.Count)
            : Code.Slot($"{_field}.Objectives", output.Objective.Index, output.Count);

        // A trial's outputs are NaN, and its conditions are not yet known to hold.
        string value = output.ElementType == "bool" ? $"{slot} >= 1" : Code.FromDouble(slot, output.ElementType);
        string summary = output.Objective is null
            ? $"The constraint <c>{output.Name}</c>, which must be {Describe(output.Constraint!)}."
            : $"The objective <c>{output.Name}</c>, which is {(output.Objective.Maximize ? "maximised" : "minimised")}.";
        return new Property(name, output.Type, output.ElementType, value, summary);
    }

    private void WriteEquality()
    {
        _code.Summary("Whether two solutions hold the same values.");
        _code.Line("public static bool operator ==(Solution left, Solution right) => left.Equals(right);");
        _code.Summary("Whether two solutions hold different values.");
        _code.Line("public static bool operator !=(Solution left, Solution right) => !left.Equals(right);");
        _code.InheritDoc();
        _code.Line($"public bool Equals(Solution other) => {_field}.Equals(other.{_field});");
        _code.InheritDoc();
        _code.Line("public override bool Equals(object? obj) => obj is Solution other && Equals(other);");
        _code.InheritDoc();
        _code.Line($"public override int GetHashCode() => {_field}.GetHashCode();");
    }

    private void WriteToString()
    {
        string list = _names.Claim("List");
        _code.Summary("Lists the values by name, with real numbers to six digits, the same under any culture.");
        _code.Block("public override string ToString()", () =>
        {
            _code.Line("try");
            _code.Line("{");
            _code.Continue($"return string.Create({Invariant}, $\"{{{{ \" +");
            foreach (Property property in _properties)
            {
                (string name, string type, _, _, _) = property;
                string value = property.IsVector ? $"{list}({name})" : type is "double" or "float" ? $"{name}:G6" : name;
                _code.Continue($"    $\"{name} = {{{value}}}{(property == _properties.Last() ? "" : ",")} \" +");
            }

            _code.Continue("    $\"}}\");");
            _code.Line("}");
            _code.Block("catch (global::System.InvalidOperationException)", () =>
            {
                _code.Line("// A default or outdated solution has no values, and its design says which it is.");
                _code.Line($"return {_field}.ToString();");
            });
        });
        if (_properties.Any(property => property.IsVector))
        {
            _code.Gap();
            _code.Block($"private static string {list}<T>(global::System.ReadOnlySpan<T> values)", WriteList);
        }
    }

    private void WriteList()
    {
        _code.Line($"T[] shown = values[..int.Min(values.Length, {MostElementsShown})].ToArray();");
        _code.Line("string text = string.Join(\", \", global::System.Array.ConvertAll(shown, static value =>");
        _code.Continue($"value is double real ? real.ToString(\"G6\", {Invariant})");
        _code.Continue($": global::System.Convert.ToString(value, {Invariant})));");
        _code.Line("int rest = values.Length - shown.Length;");
        _code.Line("return rest > 0 ? $\"[{text} and {rest} more]\" : $\"[{text}]\";");
    }

    private sealed record Property(string Name, string Type, string ElementType, string Value, string Summary)
    {
        public string Access { get; init; } = "public";

        public bool IsVector => Type != ElementType;
    }
}
