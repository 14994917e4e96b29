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
    private readonly bool _isAwaited;
    private readonly Dictionary<string, Local> _locals;
    private readonly Dictionary<string, string> _runTimeLengths = [];
    private readonly List<Action> _returns = [];

    public VariableUnpacker(CodeWriter code, IReadOnlyList<VariableModel> variables, NameScope names, bool isAwaited)
    {
        _code = code;
        _variables = variables;
        _names = names;
        _isAwaited = isAwaited;
        _locals = variables
            .Zip(names.ClaimAll(variables.Select(variable => variable.Name)), (variable, local) => (variable.Name, local))
            .ToDictionary(pair => pair.Name, pair => new Local(pair.local));
    }

    public Local LocalOf(string variable) => _locals[variable];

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

    public void WriteLocals(Predicate<string> isNeeded, Predicate<string> isTakenAsMemory)
    {
        string index = _names.Claim("i");
        string point = new Local("variables", _isAwaited).Span;
        foreach (int i in Enumerable.Range(0, _variables.Count).Where(i => isNeeded(_variables[i].Name)))
        {
            VariableModel variable = _variables[i];
            Local local = _locals[variable.Name] = _locals[variable.Name] with
            {
                IsMemory = variable.Length is not null && (_isAwaited || isTakenAsMemory(variable.Name)),
            };
            if (variable.Length is null)
            {
                string value = Code.FromDouble($"{point}[{Offset(i)}]", variable);
                _code.Line($"{variable.Type} {local.Code} = {value};");
            }
            else if (variable.Kind == VariableKind.Real && local.IsMemory == _isAwaited)
            {
                string type = _isAwaited ? Code.InputMemory : Code.Input;
                _code.Line($"{type} {local.Code} = variables.Slice({Offset(i)}, {LengthOf(variable)});");
            }
            else
            {
                WriteBuffer(variable.Name, local, variable.ElementType, variable.Length);
                string source = Offset(i) == "0" ? $"{point}[{index}]" : $"{point}[{Offset(i)} + {index}]";
                _code.Block(
                    $"for (int {index} = 0; {index} < {local.Code}.Length; {index}++)",
                    () => _code.Line($"{local.Span}[{index}] = {Code.FromDouble(source, variable)};"));
            }
        }
    }

    /// <summary>Returns the rented arrays. After an exception they are simply collected.</summary>
    public void WriteReturns() => _returns.ForEach(write => write());

    /// <summary>Declares a span, or memory, that lasts until <see cref="WriteReturns"/>.</summary>
    public void WriteBuffer(string name, Local buffer, string element, Quantity size)
    {
        string local = buffer.Code;
        string length = size.Member is null ? Code.Number(size.Constant) : _runTimeLengths[name];
        string span = $"global::System.{(buffer.IsMemory ? "Memory" : "Span")}<{element}>";
        bool isConstant = size.Member is null;
        if (_isAwaited || (isConstant && size.Constant <= MostOnStack && !buffer.IsMemory))
        {
            // Work that an awaited method started may outlive it, so its buffers are never used again.
            _code.Line($"{span} {local} = {(_isAwaited ? "new" : "stackalloc")} {element}[{length}];");
            return;
        }

        string pool = $"global::System.Buffers.ArrayPool<{element}>.Shared";
        string array = _names.Claim($"{name}Array");
        if (isConstant || buffer.IsMemory)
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
