using MOoFA.Evidence;

namespace MOoFA.Explaining;

/// <summary>
/// Names the constraints that hold the front back: designs lie at the limit, and points past it would have gained.
/// </summary>
internal sealed class BindingConstraints(Case facts, bool hasSettled)
{
    // A design is at the limit, or right at it, if its slack is this share of what was typical early in the run.
    private const double Tight = 0.02;
    private const double Exact = 1e-3;

    // As a share of the front's extent, how far a point must be ahead to count as a gain, and as a clear one.
    private const double Gain = 1e-3;
    private const double ClearGain = 0.01;
    private const double GainAtAnEnd = 1e-4;

    private const int Few = 3;
    private const int FirstPoints = 12;
    private const int FewestDense = 200;
    private const double Stretch = 0.1;

    private readonly Lazy<double> _holes = new(() => MeasureHoles(facts));

    public IEnumerable<Finding> Find()
    {
        for (int c = 0; facts.ShowsFront && c < facts.Definition.ConstraintCount; c++)
        {
            // An equality is at its limit by definition.
            ConstraintInfo constraint = facts.Definition.Constraints[c];
            bool[] held = constraint.IsEquality ? [] : MarkHeld(c);
            if (Array.IndexOf(held, true) >= 0)
            {
                yield return new Finding(
                    FindingKind.Binding,
                    [constraint.Name],
                    $"{Words.Quote(constraint.Name)} holds the front back",
                    $"{Words.WithLimit(constraint)} holds the front back {FrontPart.Describe(facts, held)}.");
            }
        }
    }

    /// <summary>How far ahead of a dense front a point can seem merely by lying between its designs.</summary>
    private static double MeasureHoles(Case facts) => facts.Front.Count < FewestDense ? 0 : 2 * Numbers.Quantile(
        Enumerable.Range(0, 32).Select(i => (int)((i + 0.5) / 32 * facts.Front.Count))
            .Select(design => -facts.LeadOver(facts.Front.Key(design), without: design)),
        0.9);

    private bool[] MarkHeld(int c)
    {
        ConstraintInfo constraint = facts.Definition.Constraints[c];
        double[][] breaches =
        [
            .. facts.Evidence.Breaches.Of(c).ToArray().Chunk(facts.Definition.ObjectiveCount)
                .Select(point => point.Zip(facts.Definition.Signs, (value, sign) => value * sign).ToArray()),
        ];
        double[] gains = Array.ConvertAll(breaches, key => -facts.LeadOver(key) - _holes.Value);
        double[] early = Array.ConvertAll(facts.Opening, row => facts.Excess(row, c));
        double[] slacks = Array.ConvertAll(facts.Designs, row => -facts.Excess(row, c));

        // A condition, or an excess that is cut off at 0, is at its limit wherever it holds.
        bool hasSlack = !constraint.IsCondition && (early.Any(excess => excess < 0) || slacks.Any(slack => slack > 0));
        double scale = hasSlack ? ScaleOf(constraint, early, slacks) : double.NaN;
        bool[] tight = Array.ConvertAll(slacks, slack => slack <= Tight * scale);
        int count = tight.Count(mark => mark);

        // A front that is still on its way is often passed by chance.
        double[][] ahead = [.. breaches.Where((_, i) => gains[i] > ClearGain)];
        bool isClear = ahead.Length >= (hasSettled ? Math.Clamp(breaches.Length, 1, Few) : 3 * Few);

        // Whole numbers may stop well short of a limit.
        if (isClear && (!hasSlack || facts.Definition.Variables.Any(IsDiscrete)))
        {
            return [.. MarkBehind(ahead).Zip(tight, (isBehind, isTight) => isBehind || isTight)];
        }

        // Points past a guard, or where the objectives are undefined, show no gain. Nor do those past one of several
        // limits that meet, but a front follows a limit closely for a stretch only if it is held there.
        bool isBroken = breaches.Length > 0 || constraint.IsGuard || early.Any(excess => excess > 0);
        double[] exact = Array.FindAll(slacks, slack => slack <= Exact * scale);
        bool isFollowed = isBroken && (breaches.Length == 0
            ? count >= Stretch * slacks.Length
            : exact.Length >= Stretch / 2 * slacks.Length && exact.Distinct().Count() > 2 * Few);
        bool isTrusted = hasSettled && (facts.IsThorough || (count > Few && count >= 2 * Stretch * slacks.Length));
        bool wouldGain = gains.Any(gain => gain > Gain)
            || breaches.Any(key => facts.Objectives.Any(k => facts.Best[k] - key[k] > GainAtAnEnd * facts.Scales[k]));
        return (isTrusted && (isFollowed || wouldGain)) || (isClear && count > Few) ? tight : [];
    }

    private static bool IsDiscrete(VariableInfo variable) => VariablePlaces.LevelsOf(variable) is > 1 and < 1e6;

    /// <summary>What slacks are measured against; NaN if the front never comes near the limit.</summary>
    private double ScaleOf(ConstraintInfo constraint, double[] early, double[] slacks)
    {
        // A search soon learns to hug a limit, so the very first points may be the only ones that are spread out.
        double[] sizes = [.. early.Select(Math.Abs).Where(size => size > 0)];
        double typical = Math.Max(Numbers.Median(sizes.Take(FirstPoints)), Numbers.Median(sizes));
        double limit = Math.Min(Math.Abs(constraint.AtLeast), Math.Abs(constraint.AtMost));
        double scale = limit > 0 ? Math.Min(typical, limit) : typical;

        // Under bounds that are far too wide, every slack on the front is small beside the early ones.
        double near = Math.Max(0.05 * slacks.Max(), facts.IsSpeck ? 0 : Exact / 5 * scale);
        return slacks.Min() <= near ? scale : double.NaN;
    }

    /// <summary>The designs that these keys dominate, and the nearest to each.</summary>
    private bool[] MarkBehind(double[][] keys)
    {
        bool[] marks = new bool[facts.Designs.Length];
        foreach (double[] key in keys)
        {
            double[] shortfalls = Array.ConvertAll(
                facts.Designs, row => facts.Objectives.Max(k => (key[k] - facts.Key(row, k)) / facts.Scales[k]));
            double most = Math.Max(0, shortfalls.Min());
            for (int design = 0; design < marks.Length; design++)
            {
                marks[design] |= shortfalls[design] <= most;
            }
        }

        return marks;
    }
}
