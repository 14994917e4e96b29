using MOoFA.Evidence;

namespace MOoFA.Explaining;

/// <summary>Names the variables whose bound a settled front presses against.</summary>
internal static class PressedBounds
{
    // A front of two objectives that follows a bound for a stretch is held by it. A wider front has whole edges on the
    // bounds of the variables that span it, and so has a variable of few values.
    private const double Stretch = 0.2;
    private const int FewestInStretch = 20;
    private const double NearlyAll = 0.9;

    // Bounds may be a million times too wide, so being near one counts only if enough designs are right on it.
    private const double Near = 0.002;
    private const double RightOn = 1e-9;
    private const double ShareRightOn = 0.25;

    public static IEnumerable<Finding> Find(Case facts)
    {
        foreach (int[] elements in facts.ShowsFront && !facts.IsSpeck ? facts.Declarations : [])
        {
            foreach (bool upper in (bool[])[false, true])
            {
                (int Index, bool[] Marks)[] pressed =
                [
                    .. elements.Select(i => (Index: i, Marks: MarkPressing(facts, i, upper)))
                        .Where(element => element.Marks.Length > 0),
                ];
                if (pressed.Length > 0)
                {
                    yield return Describe(facts, pressed, upper);
                }
            }
        }
    }

    /// <summary>Which designs press against the bound; empty unless enough do.</summary>
    private static bool[] MarkPressing(Case facts, int index, bool upper)
    {
        VariableInfo variable = facts.Definition.Variables[index];
        if (!CouldBeWider(variable, upper) || facts.Changes.QuietPairs(index) > 0)
        {
            return [];
        }

        double[] gaps = Array.ConvertAll(facts.Designs, row => facts.Definition.IsActive(row, index)
            ? Math.Abs((upper ? 1 : 0) - VariablePlaces.PlaceOf(variable, row[index]))
            : 1);
        bool isContinuous = double.IsInfinity(VariablePlaces.LevelsOf(variable));
        bool[] marks = Array.ConvertAll(gaps, gap => gap <= (isContinuous ? Near : 0));
        int near = marks.Count(mark => mark);
        bool isEnough = near >= NearlyAll * gaps.Length
            || (isContinuous && facts.Definition.ObjectiveCount == 2
                && near >= Math.Max(FewestInStretch, Stretch * gaps.Length));
        return isEnough && gaps.Count(gap => gap <= RightOn) >= ShareRightOn * near
            && (facts.IsThorough || facts.Influences.ImprovesToward(index, upper)) ? marks : [];
    }

    /// <summary>Of two values one is always a bound, and a share can be neither negative nor more than all.</summary>
    private static bool CouldBeWider(VariableInfo variable, bool upper) =>
        !VariablePlaces.IsLabel(variable) && VariablePlaces.LevelsOf(variable) > 2
        && (variable.Group is not { } group || (upper ? variable.Upper < group.Sum : variable.Lower != 0));

    private static Finding Describe(Case facts, (int Index, bool[] Marks)[] pressed, bool upper)
    {
        VariableInfo[] variables = Array.ConvertAll(pressed, element => facts.Definition.Variables[element.Index]);
        double[] bounds = [.. variables.Select(variable => upper ? variable.Upper : variable.Lower).Distinct()];
        string[] parts = [.. pressed.Select(element => FrontPart.Describe(facts, element.Marks)).Distinct().Take(2)];
        string claim = Words.Elements(facts.Definition, Array.ConvertAll(pressed, element => element.Index))
            + (pressed.Length == 1 ? " sits at its " : " sit at their ") + (upper ? "upper" : "lower") + " bound";
        return new Finding(
            FindingKind.OnBound,
            variables.Select(variable => variable.Name),
            claim,
            $"{claim}{(bounds.Length == 1 ? $" of {Words.Exact(bounds[0])}" : "")} "
                + $"{(parts.Length == 1 ? parts[0] : "along all or part of the front")}. "
                + "If the bound is not a real limit, a wider range may do better.");
    }
}
