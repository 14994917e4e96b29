namespace MOoFA.Generator.Tests;

/// <summary>
/// The source of a random valid problem. Its <c>Direct</c> method draws a point, and calls each method itself with
/// typed values, without help from the generator.
/// </summary>
internal sealed class RandomProblem
{
    public const string Shared = """
        public enum Metal : long { Steel = -3, Tin = 7, Gold = 1L << 40 }
        public sealed record Data(int Count, double[] Lows, float High, double Shift);
        public readonly record struct Pair(double A, double B);
        public static class Mix
        {
            // Weights differ by place, so that swapped or shifted elements change the result.
            public static double Of(ReadOnlySpan<double> v)
                { double s = 0; for (int i = 0; i < v.Length; i++) s += v[i] * (i + 1); return s; }
            public static double Of(ReadOnlySpan<int> v)
                { double s = 0; for (int i = 0; i < v.Length; i++) s += v[i] * (i + 1); return s; }
            public static double Of(ReadOnlySpan<bool> v)
                { double s = 0; for (int i = 0; i < v.Length; i++) s += v[i] ? i + 1 : 0; return s; }
            public static double Of(double v) => v;
            public static double Of(bool v) => v ? 1 : 0;
            public static double Of(Metal v) => (long)v;
            public static double Of(Pair v) => v.A - v.B;
            public static double Of(Data v) => v.Shift;
            public static T[] Draw<T>(int count, Func<T> draw)
                { var v = new T[count]; for (int i = 0; i < count; i++) v[i] = draw(); return v; }
        }
        """;

    private static readonly (string Type, string Draw)[] Kinds =
    [
        ("double", "random.NextDouble()"),
        ("int", "random.Next(-9, 10)"),
        ("bool", "random.Next(2) == 1"),
        ("Metal", "Enum.GetValues<Metal>()[random.Next(3)]"),
    ];

    private readonly Random _random;
    private readonly bool _isSlow;
    private readonly List<Value> _values = [];
    private readonly List<Method> _methods = [];
    private readonly List<string> _direct = [];

    /// <param name="name">The name of the type.</param>
    /// <param name="seed">Decides the problem.</param>
    /// <param name="isSlow">Whether methods may be awaited, and take memory and a token.</param>
    public RandomProblem(string name, int seed, bool isSlow = false)
    {
        _random = new Random(seed);
        _isSlow = isSlow;
        string[] names = ["a", "x", "i", "variables", "objectives", "context", "@event", "options", "solution", "width"];
        _random.Shuffle(names);
        bool hasContext = _random.Next(2) == 0;
        if (hasContext)
        {
            _values.Add(new Value("data", "Data", "data", "[Context] "));
        }

        foreach (string variable in names.Take(_random.Next(1, 7)))
        {
            AddVariable(variable, hasContext);
        }

        for (int i = _random.Next(5); i > 0; i--)
        {
            AddMethod(_random.Next(7), takesAll: false);
        }

        AddMethod(0, takesAll: true);
        Source = Write(name);
    }

    public string Source { get; }

    private void AddVariable(string name, bool hasContext)
    {
        (string type, string draw) = Kinds[_random.Next(Kinds.Length)];
        string local = $"v{_values.Count}";
        List<string> settings = type is "double" or "int" ? ["-9", "9"] : [];
        if (type != "Metal" && _random.Next(2) == 0)
        {
            bool atRunTime = hasContext && _random.Next(2) == 0;
            int length = _random.GetItems([1, 2, 5, 256, 257], 1)[0];
            settings.Add(atRunTime ? "LengthFrom = nameof(Data.Count)" : $"Length = {length}");
            settings.AddRange(atRunTime && type != "bool" ? ["LowerFrom = \"Lows\"", "UpperFrom = \"High\""] : []);
            draw = $"Mix.Draw({(atRunTime ? "data.Count" : length)}, () => {draw})";
            type = $"ReadOnlySpan<{type}>";
        }

        _direct.Add($"{type} {local} = {draw};");
        string attribute = settings.Count > 0 ? $"[Bounds({string.Join(", ", settings)})] " : "";
        _values.Add(new Value(name, type, local, attribute) { List = "point" });
    }

    private void AddMethod(int kind, bool takesAll)
    {
        (string role, string type, string result, string? list) = kind switch
        {
            0 => ("Objective", "double", "sum", "objectives"),
            1 => ("Objective(Maximize = true)", "int", "(int)(sum % 1000)", "objectives"),
            2 => ("Objective(Count = 2)", "void", "", "objectives"),
            3 => ("Constraint(AtLeast = 0, Count = 2)", "void", "", "constraints"),
            4 => ("Constraint(EqualTo = 1)", "float", "(float)Math.Sin(sum)", "constraints"),
            5 => ("Constraint", "bool", "Math.Sin(sum) > 0", "constraints"),
            _ => ("Derived", "Pair", "new Pair(sum, sum / 3)", null),
        };
        Value[] inputs = [.. _values.Where(_ => takesAll || _random.Next(2) == 0)];
        _random.Shuffle(inputs);

        int id = _values.Count;
        var value = new Value($"m{id}", type == "void" ? "ReadOnlySpan<double>" : type, $"v{id}", "") { List = list };
        string plain = _isSlow ? $"Plain{id}" : $"M{id}";
        IEnumerable<string> arguments = inputs.Select(input => input.Local);
        _direct.Add(type == "void"
            ? $"var v{id} = new double[2]; {plain}({string.Join(", ", arguments.Append($"v{id}"))});"
            : $"var v{id} = {plain}({string.Join(", ", arguments)});");
        string sum = string.Concat(inputs.Select((input, i) => $" + {i + 2} * Mix.Of({input.Name})"));
        string body = $"double sum = {id}{sum}; "
            + (type == "void" ? "results[0] = sum; results[1] = -sum / 7;" : $"return {result};");
        _methods.Add(new Method(role, type, id, inputs, body, value));
        _values.Add(value);
    }

    private string Write(string name)
    {
        Method[] methods = [.. _methods];
        _random.Shuffle(methods);

        // Each attribute goes on any one use.
        var owners = _values.ToDictionary(
            value => value, value => methods.Where(method => method.Inputs.Contains(value)).MinBy(_ => _random.Next()));
        IEnumerable<string> declarations = methods.Select(method =>
        {
            IEnumerable<string> parameters = method.Inputs
                .Select(input => $"{(owners[input] == method && !_isSlow ? input.Attribute : "")}{input.Type} {input.Name}")
                .Concat(method.WritesSpan ? ["Span<double> results"] : []);
            string rest = $"{method.Id}({string.Join(", ", parameters)}) {{ {method.Body} }}";
            return _isSlow
                ? $"{SlowForm(method, input => owners[input] == method)}\nstatic {method.Type} Plain{rest}"
                : $"[{method.Role}] static {method.Type} M{rest}";
        });
        IEnumerable<string> additions = methods.SelectMany(method => method.Inputs).Distinct()
            .Where(value => value.List == "point")
            .Concat(methods.Select(method => method.Result).Where(value => value.List is not null))
            .Select(value => value.Type.StartsWith("ReadOnlySpan", StringComparison.Ordinal)
                ? $"foreach (var item in {value.Local}) {value.List}.Add(Mix.Of(item));"
                : $"{value.List}.Add(Mix.Of({value.Local}));");
        return $$"""
            public static partial class {{name}}
            {
            {{string.Join('\n', declarations)}}
            }

            partial class {{name}}
            {
            public static void Direct(
                Random random, Data data, List<double> point, List<double> objectives, List<double> constraints)
            {
            {{string.Join('\n', _direct.Concat(additions))}}
            }
            }
            """;
    }

    /// <summary>A marked method of any form that only calls the plain one.</summary>
    private string SlowForm(Method method, Predicate<Value> ownsAttribute)
    {
        string? task = _random.GetItems(["Task", "ValueTask", null, null, null], 1)[0];
        List<(string Parameter, string Argument)> passed = [.. method.Inputs.Select(input =>
        {
            bool isMemory = input.Type.Contains("Span") && (task is not null || _random.Next(2) == 0);
            string type = isMemory ? input.Type.Replace("Span", "Memory") : input.Type;
            return ($"{(ownsAttribute(input) ? input.Attribute : "")}{type} {input.Name}",
                isMemory ? $"{input.Name}.Span" : input.Name);
        })];
        if (method.WritesSpan)
        {
            passed.Add(task is null ? ("Span<double> results", "results") : ("Memory<double> results", "results.Span"));
        }

        List<string> parameters = [.. passed.Select(pair => pair.Parameter)];
        if (_random.Next(2) == 0)
        {
            parameters.Insert(_random.Next(parameters.Count + 1), "System.Threading.CancellationToken stop");
        }

        string returns = task is null
            ? method.Type
            : $"async System.Threading.Tasks.{task}{(method.WritesSpan ? "" : $"<{method.Type}>")}";
        return $"[{method.Role}] static {returns} M{method.Id}({string.Join(", ", parameters)}) {{ "
            + (task is null ? "" : "await System.Threading.Tasks.Task.Yield(); ")
            + (method.WritesSpan ? "" : "return ")
            + $"Plain{method.Id}({string.Join(", ", passed.Select(pair => pair.Argument))}); }}";
    }

    private sealed record Value(string Name, string Type, string Local, string Attribute)
    {
        public string? List { get; init; }
    }

    private sealed record Method(string Role, string Type, int Id, Value[] Inputs, string Body, Value Result)
    {
        public bool WritesSpan => Type == "void";
    }
}
