using MOoFA.Evidence;

namespace MOoFA.Explaining;

/// <summary>Estimates from a run's first evaluations how each variable drives each objective.</summary>
internal sealed class Influences
{
    private const int FewestRows = 12;
    private const int MostLabels = 32;
    private const int Parts = 8;

    // As a share of a variable's range, the stretch over which its slope at a bound is taken.
    private const double Edge = 0.1;
    private const double GoodFit = 0.8;

    private readonly Case _facts;
    private readonly double[][] _rows;
    private readonly int _degree;
    private readonly bool[][] _mayMatter;
    private readonly Curves[]? _curves;

    public Influences(Case facts)
    {
        (_facts, IReadOnlyList<VariableInfo> variables) = (facts, facts.Definition.Variables);
        _rows = facts.OpeningWithValues;
        int modelled = variables.Count(IsModelled);
        _degree = Math.Clamp(_rows.Length / (3 * Math.Max(1, modelled)), 1, 4);
        _mayMatter = [.. facts.Objectives.Select(FindWhatMayMatter)];
        if (_rows.Length >= Math.Max(FewestRows, 1.5 * modelled))
        {
            var model = new AdditiveModel([.. variables.Select(TermOf)]);
            _curves = [.. facts.Objectives.Select(k => Fit(model, k))];
        }
    }

    /// <summary>The share of an objective's variance that a variable accounts for; NaN if it cannot be told.</summary>
    public double ShareOf(int variable, int objective)
    {
        bool[] mayMatter = _mayMatter[objective];
        if (!mayMatter[variable] || _facts.Definition.Variables[variable].Group is not { IsPermutation: true } order)
        {
            return mayMatter[variable] ? _curves?[objective].Shares[variable] ?? double.NaN : 0;
        }

        bool varies = _rows.Any(row => _facts.Key(row, objective) != _facts.Key(_rows[0], objective));
        return varies && mayMatter.Count(may => may) == order.Length ? 1 : double.NaN;
    }

    /// <summary>Whether some objective improves over the last stretch to a variable's bound.</summary>
    public bool ImprovesToward(int index, bool upper)
    {
        // A straight line would miss an optimum that lies short of the bound.
        if (_curves is null || _degree < 2)
        {
            return false;
        }

        VariableInfo variable = _facts.Definition.Variables[index];
        double[] gaps =
            Array.ConvertAll(_rows, row => Math.Abs((upper ? 1 : 0) - VariablePlaces.PlaceOf(variable, row[index])));
        int[] inward = Numbers.Order(gaps);
        int outer = inward[0], inner = inward.FirstOrDefault(row => gaps[row] >= Edge, outer);
        return gaps[outer] < Edge / 2 && _curves.Any(curves =>
            curves.Shares.Sum() >= GoodFit && curves.Values[index][outer] < curves.Values[index][inner] - 1e-6);
    }

    // What stands at one place of an order says nothing by itself.
    private static bool IsModelled(VariableInfo variable) =>
        variable.Group is not { IsPermutation: true } && variable.Lower < variable.Upper;

    /// <summary>Ranks tame an objective with a few huge values, but blur one that is a plain sum.</summary>
    private Curves Fit(AdditiveModel model, int objective)
    {
        double[] keys = Array.ConvertAll(_rows, row => _facts.Key(row, objective));
        Curves plain = model.Fit(keys, _mayMatter[objective]);
        Curves ranked = model.Fit(Numbers.Ranks(keys), _mayMatter[objective]);
        return plain.Shares.Sum() >= ranked.Shares.Sum() ? plain : ranked;
    }

    private bool[] FindWhatMayMatter(int objective)
    {
        IReadOnlyList<VariableInfo> variables = _facts.Definition.Variables;
        bool[] mayMatter = new bool[variables.Count];
        foreach (Range range in _facts.Definition.Objectives[objective].Reads)
        {
            mayMatter.AsSpan(range).Fill(true);
        }

        for (int i = 0; i < variables.Count; i++)
        {
            mayMatter[i] &= variables[i].Lower < variables[i].Upper
                && !_facts.Changes.IsIdle(variables[i].Group?.Start ?? i);
        }

        // A choice drives an objective through the variables that it switches on, even if the objective never reads it.
        for (int i = 0; i < variables.Count; i++)
        {
            for (VariableActivation? link = variables[i].ActiveWhen; mayMatter[i] && link is not null;)
            {
                (mayMatter[link.Variable], link) = (true, variables[link.Variable].ActiveWhen);
            }
        }

        return mayMatter;
    }

    private Term TermOf(VariableInfo variable, int index)
    {
        if (!IsModelled(variable))
        {
            return new([], []);
        }

        double[] places = Array.ConvertAll(_rows, row => VariablePlaces.PlaceOf(variable, row[index]));
        double[] centred = Numbers.Standardize(places);
        bool isLabel = VariablePlaces.IsLabel(variable);
        IEnumerable<double[]> columns = isLabel
            ? places.Distinct().Take(MostLabels).Select(label => Array.ConvertAll(places, at => at == label ? 1.0 : 0))
            : Enumerable.Range(1, _degree).Select(power =>
                Array.ConvertAll(centred, at => Enumerable.Repeat(at, power).Aggregate((a, b) => a * b)));

        // A search crowds its points where it likes them, so each part of the range is made to count alike.
        double[] parts = isLabel ? places : Array.ConvertAll(places, at => Math.Min(Math.Floor(at * Parts), Parts - 1));
        Dictionary<double, int> sizes =
            parts.GroupBy(part => part).ToDictionary(part => part.Key, part => part.Count());
        return new(columns, Array.ConvertAll(parts, part => 1.0 / sizes[part] / sizes.Count));
    }
}
