using MOoFA.Evidence;

namespace MOoFA.Explaining;

/// <summary>How a variable runs along the front, as one objective rises.</summary>
/// <param name="Trend">Its kind.</param>
/// <param name="Objective">That objective.</param>
/// <param name="Phrase">As in "rises from 1 to 5 as 'Cost' rises".</param>
internal sealed record Course(VariableTrend Trend, int Objective, string Phrase)
{
    private const int Bins = 12;
    private const int MostSwitches = 3;
    private const double NearlyAll = 0.9;

    // As a share of a variable's range.
    private const double Negligible = 0.02;

    /// <param name="facts">A case with a feasible front.</param>
    /// <param name="index">The variable.</param>
    /// <param name="orders">For each objective to try, <see cref="Case.Designs"/> by its rising value.</param>
    public static Course Of(Case facts, int index, double[][][] orders)
    {
        VariableInfo variable = facts.Definition.Variables[index];
        double[] values =
            [.. facts.Designs.Where(row => facts.Definition.IsActive(row, index)).Select(row => row[index])];
        if (values.Length == 0)
        {
            return new(VariableTrend.Constant, 0, "is inactive along the whole front");
        }

        (double low, double middle, double high) =
            (Numbers.Quantile(values, 0.1), Numbers.Median(values), Numbers.Quantile(values, 0.9));
        if (values.All(value => value == middle))
        {
            return new(VariableTrend.Constant, 0, $"stays at {Words.Value(variable, middle)} along the front");
        }

        bool isNarrow = !VariablePlaces.IsLabel(variable)
            && VariablePlaces.PlaceOf(variable, high) - VariablePlaces.PlaceOf(variable, low) <= Negligible;

        // Under bounds that are far too wide, a variable may run a long way within a small share of them.
        bool isSteady = isNarrow && high - low <= Negligible * Math.Abs(middle);
        for (int k = 0; k < orders.Length; k++)
        {
            double[][] rows = [.. orders[k].Where(row => facts.Definition.IsActive(row, index))];
            Course? course = FindSwitches(facts, index, k, rows, isNarrow)
                ?? (isSteady ? null : FindSlope(facts, index, k, rows));
            if (course is not null)
            {
                return course;
            }
        }

        string usual = $"{(low == high ? "at" : "near")} {Words.Value(variable, middle)}";
        string range = $"from {Words.Value(variable, values.Min())} to {Words.Value(variable, values.Max())}";
        return isNarrow || values.Count(value => value == middle) >= NearlyAll * values.Length
            ? new(VariableTrend.Constant, 0, $"stays {usual} along most of the front")
            : VariablePlaces.IsLabel(variable) ? new(VariableTrend.Irregular, 0, "changes to and fro along the front")
            : new(VariableTrend.Irregular, 0, $"varies {range} with no steady trend");
    }

    private static Course? FindSwitches(Case facts, int index, int objective, double[][] rows, bool isNarrow)
    {
        VariableInfo variable = facts.Definition.Variables[index];
        double[] places = Array.ConvertAll(rows, row => VariablePlaces.PlaceOf(variable, row[index]));
        bool isContinuous = double.IsInfinity(VariablePlaces.LevelsOf(variable));
        double same = isContinuous ? 0.1 * (places.Max() - places.Min()) : 0;

        // Stretches of about one value. Those of a stray design or two are passed over, and their neighbours joined.
        int shortest = Math.Max(isContinuous ? 3 : 1, rows.Length / 50);
        var stretches = new List<(int First, double Value, double Place)>();
        int covered = 0;
        for (int first = 0, end = 1; first < rows.Length; end++)
        {
            if (end < rows.Length && Math.Abs(places[end] - places[first]) <= same)
            {
                continue;
            }

            if (end - first >= shortest)
            {
                covered += end - first;
                double value = Numbers.Median(rows[first..end].Select(row => row[index]));
                double place = VariablePlaces.PlaceOf(variable, value);
                if (stretches.Count == 0 || Math.Abs(place - stretches[^1].Place) > same)
                {
                    stretches.Add((first, value, place));
                }
            }

            first = end;
        }

        // A number that steps the same way several times is rising or falling.
        int most = VariablePlaces.IsLabel(variable) && rows.Length > 2 * MostSwitches ? MostSwitches
            : VariablePlaces.IsLabel(variable) ? (int)Math.Min(MostSwitches, VariablePlaces.LevelsOf(variable) - 1) : 1;
        if (stretches.Count < 2 || stretches.Count > most + 1
            || covered < (isContinuous ? 0.97 : NearlyAll) * rows.Length
            || (isContinuous && isNarrow))
        {
            return null;
        }

        string name = Words.Quote(facts.Definition.Objectives[objective].Name);
        IEnumerable<string> switches = stretches.Skip(1).Select(stretch =>
            $"to {Words.Value(variable, stretch.Value)} where {name} reaches "
                + Words.Number(facts.Objective(rows[stretch.First], objective)));
        string start = Words.Value(variable, stretches[0].Value);
        return new(VariableTrend.Switching, objective, $"switches from {start} {Words.List(switches)}");
    }

    private static Course? FindSlope(Case facts, int index, int objective, double[][] rows)
    {
        VariableInfo variable = facts.Definition.Variables[index];
        if (VariablePlaces.IsLabel(variable) || rows.Length < 3)
        {
            return null;
        }

        // The medians of a few bins must move mostly one way, and by far more than the designs scatter about them.
        int count = Math.Min(Bins, rows.Length);
        double[][] bins =
        [
            .. Enumerable.Range(0, count).Select(bin =>
                rows[(bin * rows.Length / count)..((bin + 1) * rows.Length / count)]
                .Select(row => VariablePlaces.PlaceOf(variable, row[index])).ToArray()),
        ];
        double[] medians = Array.ConvertAll(bins, Numbers.Median);
        double change = medians[^1] - medians[0], path = medians.Zip(medians[1..], (a, b) => Math.Abs(b - a)).Sum();
        double scatter = bins.SelectMany((bin, i) => bin.Select(place => Math.Abs(place - medians[i]))).Average();
        if (change == 0 || path > 1.3 * Math.Abs(change) || scatter > 0.2 * Math.Abs(change))
        {
            return null;
        }

        (double least, double most) = (rows.Min(row => row[index]), rows.Max(row => row[index]));
        string span = change > 0
            ? $"rises from {Words.Value(variable, least)} to {Words.Value(variable, most)}"
            : $"falls from {Words.Value(variable, most)} to {Words.Value(variable, least)}";
        return new(
            change > 0 ? VariableTrend.Rising : VariableTrend.Falling,
            objective,
            $"{span} as {Words.Quote(facts.Definition.Objectives[objective].Name)} rises");
    }
}
