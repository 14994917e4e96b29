using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes the part of <c>Evaluate</c> that turns a span of doubles into one typed local per variable.</summary>
internal sealed class VariableUnpacker
{
    /// <summary>Longer buffers are rented, which keeps them off both the stack and the heap.</summary>
    private const int MostOnStack = 256;

    private readonly CodeWriter _code;
    private readonly IReadOnlyList<VariableModel> _variables;
    private readonly NameScope _names;
    private readonly Dictionary<string, string> _locals;
    private readonly Dictionary<string, string> _runTimeLengths = [];
    private readonly List<Action> _returns = [];

    public VariableUnpacker(CodeWriter code, IReadOnlyList<VariableModel> variables, NameScope names)
    {
        _code = code;
        _variables = variables;
        _names = names;
        _locals = variables
            .Zip(names.ClaimAll(variables.Select(variable => variable.Name)), (variable, local) => (variable.Name, local))
            .ToDictionary(pair => pair.Name, pair => pair.local);
    }

    public string LocalOf(string variable) => _locals[variable];

    /// <summary>Reads the lengths that the context gives, and returns the length of a whole point.</summary>
    public string WriteLengths()
    {
        foreach (VariableModel variable in _variables.Where(variable => variable.Length?.Member is not null))
        {
            string local = _runTimeLengths[variable.Name] = _names.Claim($"{variable.Name}Length");
            _code.Line($"int {local} = {Code.Length(variable.Length!)};");
        }

        return Offset(_variables.Count);
    }

    public void WriteLocals(Predicate<string> isNeeded)
    {
        string index = _names.Claim("i");
        foreach (int i in Enumerable.Range(0, _variables.Count).Where(i => isNeeded(_variables[i].Name)))
        {
            VariableModel variable = _variables[i];
            string local = _locals[variable.Name];
            if (variable.Length is null)
            {
                _code.Line($"{variable.Type} {local} = {Code.FromDouble($"variables[{Offset(i)}]", variable.Type)};");
            }
            else if (variable.Kind == VariableKind.Real)
            {
                _code.Line($"{variable.Type} {local} = variables.Slice({Offset(i)}, {LengthOf(variable)});");
            }
            else
            {
                WriteBuffer(variable.Name, local, variable.ElementType, variable.Length);
                string source = Offset(i) == "0" ? $"variables[{index}]" : $"variables[{Offset(i)} + {index}]";
                _code.Block(
                    $"for (int {index} = 0; {index} < {local}.Length; {index}++)",
                    () => _code.Line($"{local}[{index}] = {Code.FromDouble(source, variable.ElementType)};"));
            }
        }
    }

    /// <summary>Returns the rented arrays. After an exception they are simply collected.</summary>
    public void WriteReturns() => _returns.ForEach(write => write());

    /// <summary>Declares a span that lasts until <see cref="WriteReturns"/>.</summary>
    public void WriteBuffer(string name, string local, string element, Quantity size)
    {
        string length = size.Member is null ? Code.Number(size.Constant) : _runTimeLengths[name];
        string span = $"global::System.Span<{element}>";
        bool isConstant = size.Member is null;
        if (isConstant && size.Constant <= MostOnStack)
        {
            _code.Line($"{span} {local} = stackalloc {element}[{length}];");
            return;
        }

        string pool = $"global::System.Buffers.ArrayPool<{element}>.Shared";
        string array = _names.Claim($"{name}Array");
        if (isConstant)
        {
            _code.Line($"{element}[] {array} = {pool}.Rent({length});");
            _code.Line($"{span} {local} = new({array}, 0, {length});");
            _returns.Add(WriteReturn);
        }
        else
        {
            // As unsigned, a negative length is large, and the pool refuses it before the stack is touched.
            _code.Line($"{element}[]? {array} = unchecked((uint){length}) > {MostOnStack}");
            _code.Continue($"? {pool}.Rent({length})");
            _code.Continue(": null;");
            _code.Line($"{span} {local} = {array} is null");
            _code.Continue($"? stackalloc {element}[{length}]");
            _code.Continue($": new {span}({array}, 0, {length});");
            _returns.Add(() => _code.Block($"if ({array} is not null)", WriteReturn));
        }

        void WriteReturn() => _code.Line($"{pool}.Return({array});");
    }

    private string LengthOf(VariableModel vector) =>
        _runTimeLengths.TryGetValue(vector.Name, out string? local) ? local : Code.Number(vector.Length!.Constant);

    /// <summary>Returns the sum of the lengths of the first few variables.</summary>
    private string Offset(int count)
    {
        List<VariableModel> before = [.. _variables.Take(count)];
        double constant = before.Sum(variable => variable.Length?.Constant ?? 1);
        List<string> terms = [.. before.Where(variable => variable.Length?.Member is not null).Select(LengthOf)];
        return string.Join(" + ", constant > 0 || terms.Count == 0 ? [.. terms, Code.Number(constant)] : terms);
    }
}
