namespace MOoFA.Tests.Support;

/// <summary>A random problem that mixes orders, sums, labels, lists and conditions. It allocates nothing.</summary>
internal sealed class Jumble : IProblem
{
    private readonly ProblemBuilder _shape = new("Jumble");
    private readonly List<Action<double[]>> _checks = [];
    private readonly double[] _weights;
    private readonly double _size;
    private readonly double _undefinedAbove;
    private readonly bool _endsInCondition;
    private int _variables;

    public Jumble(Random random)
    {
        for (int part = random.Next(1, 5); part > 0; part--)
        {
            AddPart($"x{part}", random.Next(1, 14), random);
        }

        (int objectives, int constraints) = (random.Next(1, 5), random.Next(4));
        _size = random.GetItems([1, 1, 1, 1e-200, 1e300, 0], 1)[0];
        _endsInCondition = constraints > 0 && random.Next(3) == 0;
        _shape.Minimize("f", objectives);
        for (int c = 0; c < constraints; c++)
        {
            _ = random.Next(5) switch
            {
                _ when c == constraints - 1 && _endsInCondition => _shape.Condition($"c{c}"),
                0 => _shape.Equality($"h{c}", 0, 0.3 * _size),
                _ => _shape.Constraint($"g{c}", atMost: 0),
            };
        }

        _weights = [.. Enumerable.Range(0, _variables * (objectives + constraints)).Select(_ => random.NextDouble())];
        _undefinedAbove = random.Next(3) == 0 ? 0.5 : double.PositiveInfinity;
    }

    public ProblemDefinition Describe() => _shape.Build();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        for (int k = 0; k < objectives.Length + constraints.Length; k++)
        {
            double sum = 0;
            for (int v = 0; v < variables.Length; v++)
            {
                sum += Math.Sin((variables[v] + 1) * 7 * _weights[(k * variables.Length) + v]) / variables.Length;
            }

            (k < objectives.Length ? ref objectives[k] : ref constraints[k - objectives.Length]) =
                sum > _undefinedAbove ? double.NaN : sum * _size;
        }

        if (_endsInCondition)
        {
            constraints[^1] = constraints[^1] <= 0 ? 1 : 0;
        }
    }

    public void AssertValid(double[] point) => _checks.ForEach(check => check(point));

    private void AddPart(string name, int length, Random random)
    {
        int share = random.Next(length + 1);
        switch (random.Next(9))
        {
            case 0 or 1:
                _shape.Permutation(name, length);
                Expect(length, x => x.Order().SequenceEqual(Enumerable.Range(0, length).Select(i => (double)i)));
                break;
            case 2:
                _shape.Flags(name, length).Sum(name, share);
                Expect(length, x => x.All(flag => flag is 0 or 1) && x.Sum() == share);
                break;
            case 3:
                _shape.Wholes(name, length, [-2], [9]).Sum(name, 7 * share);
                Expect(length, x => x.All(n => n is >= -2 and <= 9 && double.IsInteger(n)) && x.Sum() == 7 * share);
                break;
            case 4:
                _shape.Reals(name, length, [0], [0.3]).Sum(name, 0.25 * share);
                Expect(length, x =>
                    x.All(part => part is >= 0 and <= 0.3) && Math.Abs(x.Sum() - (0.25 * share)) < 1e-9);
                break;
            case 5:
                _shape.Wholes(name, length, [3], [7]).Unordered(name);
                Expect(length, x => x.All(label => label is 3 or 4 or 5 or 6 or 7));
                break;
            case 6:
                _shape.RealsOf(name, length, [0.5, 4, 32]);
                Expect(length, x => x.All(value => value is 0.5 or 4 or 32));
                break;
            case 7:
                _shape.Flag($"{name}On").Reals(name, length, [1], [2]).ActiveWhen(name, $"{name}On");
                Expect(length + 1, x => x.Skip(1).All(value => x[0] == 1 ? value is >= 1 and <= 2 : value == 1));
                break;
            default:
                _shape.Flags($"{name}On", length).Reals(name, length, [0], [5]);
                Expect(2 * length, x => x.Take(length).All(flag => flag is 0 or 1));
                break;
        }
    }

    private void Expect(int length, Func<double[], bool> holds)
    {
        Range range = _variables..(_variables += length);
        _checks.Add(point => Assert.True(holds(point[range]), FrontChecks.Text(point[range])));
    }
}
