using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Writes an evaluation: check the lengths, unpack the variables, call each method once.</summary>
internal sealed class EvaluationBody
{
    private static readonly string[] Parameters = ["context", "variables", "objectives", "constraints"];

    private readonly CodeWriter _code;
    private readonly ProblemModel _problem;
    private readonly bool _guardsOnly;
    private readonly List<CallModel> _calls;
    private readonly NameScope _names;
    private readonly VariableUnpacker _variables;
    private readonly Dictionary<string, string> _values = [];

    public EvaluationBody(CodeWriter code, ProblemModel problem, bool guardsOnly)
    {
        _code = code;
        _problem = problem;
        _guardsOnly = guardsOnly;
        _calls = guardsOnly ? CallsForGuards(problem) : [.. problem.Calls];
        _names = new NameScope([.. Parameters, .. problem.Calls.Select(call => call.Method)]);
        _variables = new VariableUnpacker(code, problem.Variables, _names);
    }

    public void Write()
    {
        if (_problem.HasErrors)
        {
            _code.Line(Code.Unfinished);
            return;
        }

        string wrongLength = _names.Claim("WrongLength");
        WriteCheck("variables", "!=", _variables.WriteLengths());
        if (!_guardsOnly)
        {
            WriteCheck("objectives", "<", Code.Number(_problem.ObjectiveCount));
        }

        if (_problem.ConstraintCount > 0)
        {
            WriteCheck("constraints", "<", Code.Number(_problem.ConstraintCount));
        }

        _variables.WriteLocals(variable => Reads(_calls, ArgumentSource.Variable, variable));
        _code.Gap();
        foreach (CallModel call in _calls)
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

    private static bool Reads(List<CallModel> calls, ArgumentSource source, string name) =>
        calls.Any(call => call.Arguments.Any(argument => argument.Source == source && argument.Name == name));

    private static List<CallModel> CallsForGuards(ProblemModel problem)
    {
        // Each call comes after those that it reads, so one pass backwards finds them all.
        List<CallModel> needed = [];
        foreach (CallModel call in problem.Calls.Reverse())
        {
            if (problem.Outputs.Any(output => output.Name == call.Method && output.Constraint is { IsGuard: true })
                || Reads(needed, ArgumentSource.Method, call.Method))
            {
                needed.Insert(0, call);
            }
        }

        return needed;
    }

    private void WriteCall(CallModel call)
    {
        // Inside Problem, that struct's own members would hide the user's.
        string method = _guardsOnly || Parameters.Contains(call.Method)
            ? $"{_problem.Type.FullName}.{Identifiers.Escape(call.Method)}"
            : Identifiers.Escape(call.Method);
        List<string> arguments = [.. call.Arguments.Select(ArgumentCode)];
        bool isRead = Reads(_calls, ArgumentSource.Method, call.Method);
        OutputModel? output = _problem.Outputs.FirstOrDefault(output => output.Name == call.Method);
        List<string> slots = output is null ? [] : [.. Slots(output)];

        string value;
        if (output?.Count is null)
        {
            value = $"{method}({Code.List(arguments)})";
        }
        else
        {
            value = slots.FirstOrDefault() ?? WriteScratch(output);
            slots.Remove(value);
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

    /// <summary>Makes room for outputs that a guard reads, but that are not its own.</summary>
    private string WriteScratch(OutputModel output)
    {
        string scratch = _names.Claim($"{Identifiers.Camel(output.Name)}Outputs");
        _variables.WriteBuffer(scratch, scratch, "double", new Quantity(output.Width));
        _code.Line($"{scratch}.Fill(double.NaN);");
        return scratch;
    }

    private IEnumerable<string> Slots(OutputModel output)
    {
        if (output.Objective is not null && !_guardsOnly)
        {
            yield return Code.Slot("objectives", output.Objective.Index, output.Count);
        }

        if (output.Constraint is not null && (output.Constraint.IsGuard || !_guardsOnly))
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
