using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes <c>Evaluate</c>: check the lengths, unpack the variables, call each method once.</summary>
internal sealed class EvaluateEmitter
{
    private static readonly string[] Parameters = ["context", "variables", "objectives", "constraints"];

    private readonly CodeWriter _code;
    private readonly ProblemModel _problem;
    private readonly NameScope _names;
    private readonly VariableUnpacker _variables;
    private readonly Dictionary<string, string> _values = [];

    public EvaluateEmitter(CodeWriter code, ProblemModel problem)
    {
        _code = code;
        _problem = problem;
        _names = new NameScope([.. Parameters, .. problem.Calls.Select(call => call.Method)]);
        _variables = new VariableUnpacker(code, problem.Variables, _names);
    }

    public void Write()
    {
        bool hasConstraints = _problem.ConstraintCount > 0;
        _code.Summary("Evaluates one point, and writes what the problem's methods returned.");
        if (_problem.Context is not null)
        {
            _code.Param("context", SolveEmitter.ContextDoc);
        }

        _code.Param("variables", $"In order: {Code.List(_problem.Variables.Select(variable => variable.Name))}.");
        _code.Param("objectives", $"Receives {NamesOf(output => output.Objective)}.");
        if (hasConstraints)
        {
            _code.Param("constraints", $"Receives {NamesOf(output => output.Constraint)}.");
        }

        string?[] parameters =
        [
            _problem.Context is null ? null : $"{_problem.Context.Type} context",
            $"{Code.Input} variables",
            $"{Code.Output} objectives",
            hasConstraints ? $"{Code.Output} constraints" : null,
        ];
        _code.Line(Code.Inline);
        _code.Method(
            $"{_problem.Access} static void Evaluate",
            parameters,
            _problem.HasErrors ? () => _code.Line(Code.Unfinished) : WriteBody);
    }

    private string NamesOf(Func<OutputModel, object?> role) =>
        Code.List(_problem.Outputs.Where(output => role(output) is not null).Select(output => output.Name));

    private void WriteBody()
    {
        string wrongLength = _names.Claim("WrongLength");
        WriteCheck("variables", "!=", _variables.WriteLengths());
        WriteCheck("objectives", "<", Code.Number(_problem.ObjectiveCount));
        if (_problem.ConstraintCount > 0)
        {
            WriteCheck("constraints", "<", Code.Number(_problem.ConstraintCount));
        }

        _variables.WriteLocals();
        _code.Gap();
        foreach (CallModel call in _problem.Calls)
        {
            WriteCall(call);
        }

        _code.Gap();
        _variables.WriteReturns();
        _code.Gap();
        _code.Line($"static global::System.ArgumentException {wrongLength}(string name, int needed, int given) =>");
        string message = $"Problem '{_problem.Type.Name}' has {{needed}} {{name}}, but the span holds {{given}}.";
        _code.Continue($"new($\"{message}\", name);");

        void WriteCheck(string span, string comparison, string needed) => _code.Block(
            $"if ({span}.Length {comparison} {needed})",
            () => _code.Line($"throw {wrongLength}(\"{span}\", {needed}, {span}.Length);"));
    }

    private void WriteCall(CallModel call)
    {
        string method = Parameters.Contains(call.Method)
            ? $"{_problem.Type.FullName}.{call.Method}"
            : Identifiers.Escape(call.Method);
        List<string> arguments = [.. call.Arguments.Select(ArgumentCode)];
        bool isRead = _problem.Calls.Any(other =>
            other.Arguments.Any(argument => argument.Source == ArgumentSource.Method && argument.Name == call.Method));
        OutputModel? output = _problem.Outputs.FirstOrDefault(output => output.Name == call.Method);
        List<string> slots = output is null ? [] : [.. Slots(output)];

        string value;
        if (output?.Count is null)
        {
            value = $"{method}({Code.List(arguments)})";
        }
        else
        {
            value = slots[0];
            slots.RemoveAt(0);
            _code.Line($"{method}({Code.List([.. arguments, value])});");
        }

        if (isRead || slots.Count > 1)
        {
            string local = _values[call.Method] = _names.Claim(Identifiers.Camel(call.Method));
            _code.Line($"{output?.Type ?? "var"} {local} = {value};");
            value = local;
        }
        else if (output is null)
        {
            _code.Line($"{value};");
        }

        slots.ForEach(slot => _code.Line(Code.Store(value, slot, output!)));
    }

    private static IEnumerable<string> Slots(OutputModel output)
    {
        if (output.Objective is not null)
        {
            yield return Code.Slot("objectives", output.Objective.Index, output.Count);
        }

        if (output.Constraint is not null)
        {
            yield return Code.Slot("constraints", output.Constraint.Index, output.Count);
        }
    }

    private string ArgumentCode(Argument argument)
    {
        string value = argument.Source switch
        {
            ArgumentSource.Context => "context",
            ArgumentSource.Method => _values[argument.Name],
            _ => _variables.LocalOf(argument.Name),
        };
        return argument.ByReference ? $"in {value}" : argument.Cast is null ? value : $"({argument.Cast}){value}";
    }
}
