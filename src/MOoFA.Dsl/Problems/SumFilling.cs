namespace MOoFA;

/// <summary>Finds out whether a vector can have a sum, and gives one fixed set of values that has it.</summary>
internal static class SumFilling
{
    public static FormattableString? FindFault(VariableInfo[] elements, double sum) => StepGrid.FindSumFault(
        sum,
        Total(elements.Select(element => element.Lower)),
        Total(elements.Select(Top)),
        elements.Length > 0 ? elements[0].Spacing : 0,
        elements.Length > 0 && elements[0].Kind != VariableKind.Real);

    /// <summary>Starts each element as near to 0 as it can be, and moves them in order until the sum is met.</summary>
    public static double[] Fill(VariableInfo[] elements, double sum)
    {
        double[] values = Array.ConvertAll(elements, element => Nearest(element, 0));
        double missing = sum - Total(values);
        for (int i = 0; i < values.Length; i++)
        {
            double moved = Nearest(elements[i], values[i] + missing);
            missing -= moved - values[i];
            values[i] = moved;
        }

        return values;
    }

    private static double Top(VariableInfo element) => StepGrid.Top(element.Lower, element.Upper, element.Spacing);

    private static double Nearest(VariableInfo element, double value)
    {
        (double lower, double step) = (element.Lower, element.Spacing);
        value = Math.Clamp(value, lower, Top(element));
        if (step > 0)
        {
            value = lower + (Math.Round((value - lower) / step) * step);

            // A decimal grid's points are 0.3, and not 0.30000000000000004.
            int digits = Enumerable.Range(0, 13).FirstOrDefault(
                digits => Math.Round(step, digits) == step && Math.Round(lower, digits) == lower, -1);
            value = Math.Clamp(digits < 0 ? value : Math.Round(value, digits), lower, element.Upper);
        }

        return value + 0.0;
    }

    /// <summary>Carries what each addition rounds away, so that a long vector's bounds can reach their sum.</summary>
    private static double Total(IEnumerable<double> values)
    {
        (double total, double lost) = (0, 0);
        foreach (double value in values)
        {
            double next = total + value;
            lost += Math.Abs(total) >= Math.Abs(value) ? total - next + value : value - next + total;
            total = next;
        }

        return total + lost;
    }
}
