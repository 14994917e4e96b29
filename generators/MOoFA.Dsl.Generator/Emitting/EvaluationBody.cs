using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

internal enum EvaluationKind
{
    Plain,
    Guards,

    /// <summary>It takes memory, and keeps no span in a local, which C# 12 forbids in an async method.</summary>
    Awaited,
}

/// <summary>Writes an evaluation: check the lengths, unpack the variables, call each method once.</summary>
internal sealed class EvaluationBody
{
    private readonly CodeWriter _code;
    private readonly ProblemModel _problem;
    private readonly EvaluationKind _kind;
    private readonly string[] _parameters;
    private readonly List<CallModel> _calls;
    private readonly NameScope _names;
    private readonly VariableUnpacker _variables;
    private readonly Dictionary<string, Local> _values = [];

    public EvaluationBody(CodeWriter code, ProblemModel problem, EvaluationKind kind)
    {
        _code = code;
        _problem = problem;
        _kind = kind;
        _parameters = ["context", "variables", "objectives", "constraints"];
        _parameters = problem.IsAsync || problem.TakesToken ? [.. _parameters, "token"] : _parameters;
        _calls = problem.Calls.NeededFor(method => !GuardsOnly || OutputOf(method)?.Constraint is { IsGuard: true });
        _names = new NameScope([.. _parameters, .. problem.Calls.Select(call => call.Method)]);
        _variables = new VariableUnpacker(code, problem.Variables, _names, IsAwaited);
    }

    private bool GuardsOnly => _kind == EvaluationKind.Guards;

    private bool IsAwaited => _kind == EvaluationKind.Awaited;

    public void Write()
    {
        if (_problem.HasErrors)
        {
            _code.Line(Code.Unfinished);
            return;
        }

        string wrongLength = _names.Claim("WrongLength");
        WriteCheck("variables", "!=", _variables.WriteLengths());
        if (!GuardsOnly)
        {
            WriteCheck("objectives", "<", Code.Number(_problem.ObjectiveCount));
        }

        if (_problem.ConstraintCount > 0)
        {
            WriteCheck("constraints", "<", Code.Number(_problem.ConstraintCount));
        }

        if (GuardsOnly && _calls.Any(call => call.TakesToken))
        {
            _code.Line($"{Code.Token} token = default;");
        }

        _variables.WriteLocals(
            variable => _calls.Any(call => call.Takes(ArgumentSource.Variable, variable)),
            variable => IsTakenAsMemory(ArgumentSource.Variable, variable));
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

    private OutputModel? OutputOf(string method) => _problem.Outputs.FirstOrDefault(output => output.Name == method);

    private bool IsRead(CallModel call) => _calls.Any(reader => reader.Takes(ArgumentSource.Method, call.Method));

    private bool IsTakenAsMemory(ArgumentSource source, string name) => _calls
        .SelectMany(call => call.Arguments)
        .Any(argument => argument.IsMemory && argument.Source == source && argument.Name == name);

    private void WriteCall(CallModel call)
    {
        if (call.IsAwaited)
        {
            // An evaluation that has been given up must not start its next slow step.
            _code.Line("token.ThrowIfCancellationRequested();");
        }

        OutputModel? output = OutputOf(call.Method);
        if (output?.Count is not null)
        {
            WriteSeveral(call, output);
            return;
        }

        List<string> slots = output is null ? [] : [.. Slots(output)];
        string value = Invocation(call, destination: null);
        if (IsRead(call) || slots.Count > 1 || (call.IsAwaited && slots.Count > 0))
        {
            value = Keep(call, output?.Type ?? call.ValueType, value, isMemory: false).Code;
        }
        else if (output is null)
        {
            _code.Line($"{value};");
        }

        slots.ForEach(slot => _code.Line(Code.Store(value, slot, output!)));
    }

    private void WriteSeveral(CallModel call, OutputModel output)
    {
        List<string> slots = [.. Slots(output)];
        bool isMemory = IsAwaited || IsTakenAsMemory(ArgumentSource.Method, call.Method);
        Local value = slots.Count > 0 && isMemory == IsAwaited
            ? new Local(slots[0], isMemory)
            : WriteScratch(output, isMemory);
        slots.Remove(value.Code);
        _code.Line($"{Invocation(call, value)};");
        if (IsRead(call))
        {
            value = Keep(call, isMemory ? Code.InputMemory : Code.Input, value.Code, isMemory);
        }

        slots.ForEach(slot => _code.Line(Code.Store(IsAwaited ? value.Code : value.Span, slot, output)));
    }

    private Local Keep(CallModel call, string type, string value, bool isMemory)
    {
        var local = new Local(_names.Claim(Identifiers.Camel(call.Method)), isMemory);
        _code.Line($"{type} {local.Code} = {value};");
        return _values[call.Method] = local;
    }

    /// <summary>Makes room for outputs that a guard reads but does not own, or that are read as memory.</summary>
    private Local WriteScratch(OutputModel output, bool isMemory)
    {
        var scratch = new Local(_names.Claim($"{Identifiers.Camel(output.Name)}Outputs"), isMemory);
        _variables.WriteBuffer(scratch.Code, scratch, "double", new Quantity(output.Width));
        _code.Line($"{scratch.Span}.Fill(double.NaN);");
        return scratch;
    }

    private IEnumerable<string> Slots(OutputModel output)
    {
        string view = IsAwaited && output.Count is null ? ".Span" : "";
        if (output.Objective is not null && !GuardsOnly)
        {
            yield return Code.Slot($"objectives{view}", output.Objective.Index, output.Count);
        }

        if (output.Constraint is not null && (output.Constraint.IsGuard || !GuardsOnly))
        {
            yield return Code.Slot($"constraints{view}", output.Constraint.Index, output.Count);
        }
    }

    private string Invocation(CallModel call, Local? destination)
    {
        // Inside Problem, that struct's own members would hide the user's.
        string method = _kind != EvaluationKind.Plain || _parameters.Contains(call.Method)
            ? $"{_problem.Type.FullName}.{Identifiers.Escape(call.Method)}"
            : Identifiers.Escape(call.Method);
        string invocation = $"{method}({Code.List(call.Arguments.Select(argument => Pass(argument, destination)))})";
        return call.IsAwaited ? $"await {invocation}.ConfigureAwait(false)" : invocation;
    }

    private string Pass(Argument argument, Local? destination)
    {
        Local local = argument.Source switch
        {
            ArgumentSource.Context => new Local("context"),
            ArgumentSource.Token => new Local("token"),
            ArgumentSource.Method => _values[argument.Name],
            ArgumentSource.Destination => destination!,
            _ => _variables.LocalOf(argument.Name),
        };
        string value = argument.IsMemory ? local.Code : local.Span;
        return argument.ByReference && value == local.Code ? $"in {value}"
            : argument.Cast is null ? value
            : $"({argument.Cast}){value}";
    }
}
