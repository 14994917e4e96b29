namespace MOoFA.Explaining;

/// <summary>Puts into words where on the front some designs lie.</summary>
internal static class FrontPart
{
    private const double NearlyAll = 0.9;

    // Few designs lie right at a limit even where it binds, so a marked one outweighs several that are not.
    private const int Weight = 3;

    /// <summary>As in "where 'Cost' is at most 3.1".</summary>
    /// <param name="facts">The case.</param>
    /// <param name="marked">For each of <see cref="Case.Designs"/>, whether it belongs. At least one does.</param>
    public static string Describe(Case facts, bool[] marked)
    {
        int count = marked.Count(mark => mark);
        if (count >= NearlyAll * marked.Length)
        {
            return marked.Length == 1 ? "at the best design"
                : count >= 0.98 * marked.Length ? "along the whole front"
                : "along nearly the whole front";
        }

        (int objective, int[] order, int first, int last, _) = facts.Objectives
            .Select(k => FindStretch(
                k, Numbers.Order(Array.ConvertAll(facts.Designs, row => facts.Objective(row, k))), marked))
            .MaxBy(stretch => stretch.Score);
        if (order[first..(last + 1)].Count(design => marked[design]) < 0.75 * count)
        {
            return "in several parts of the front";
        }

        int margin = (int)((1 - NearlyAll) / 2 * order.Length);
        string low = Words.Number(facts.Objective(facts.Designs[order[first]], objective));
        string high = Words.Number(facts.Objective(facts.Designs[order[last]], objective));
        string end = last - first < order.Length / 2 ? "at the end " : "";
        string where = $"where {Words.Quote(facts.Definition.Objectives[objective].Name)} is";
        return (first <= margin, last >= order.Length - 1 - margin) switch
        {
            (true, true) => "along most of the front",
            (true, false) => $"{end}{where} at most {high}",
            (false, true) => $"{end}{where} at least {low}",
            _ => low == high ? $"{where} {low}" : $"{where} from {low} to {high}",
        };
    }

    private static (int Objective, int[] Order, int First, int Last, int Score) FindStretch(
        int objective, int[] order, bool[] marked)
    {
        (int First, int Last, int Score) best = default;
        for (int last = 0, first = 0, score = 0; last < order.Length; last++)
        {
            (first, score) = score > 0 ? (first, score) : (last, 0);
            score += marked[order[last]] ? Weight : -1;
            best = score > best.Score ? (first, last, score) : best;
        }

        return (objective, order, best.First, best.Last, best.Score);
    }
}
