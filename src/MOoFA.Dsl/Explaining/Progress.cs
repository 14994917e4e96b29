namespace MOoFA.Explaining;

/// <summary>Compares the final front with the front of about a fifth of the run before.</summary>
internal sealed class Progress
{
    // Shares of the front's extent. One point that was far behind must not speak for the whole front.
    private const double Noticeable = 0.004;
    private const double MostOfOnePoint = 0.04;
    private const double NoticeableAtAnEnd = 0.1;

    private readonly Case _facts;
    private readonly string? _advance;

    public Progress(Case facts)
    {
        _facts = facts;
        if (facts.Front.IsFeasible && facts.Evidence.Fronts.Before(facts.Ending.Evaluations) is var (then, keys))
        {
            _advance = Describe([.. keys.Chunk(facts.Definition.ObjectiveCount)], facts.Ending.Evaluations - then);
            HasSettled = _advance is null;
        }

        HasSettled |= facts.Front.IsFeasible && facts.Ending.StopReason == StopReason.Exhausted;
    }

    /// <summary>Whether the front is known to have come to rest, so that its shape speaks of the problem.</summary>
    public bool HasSettled { get; }

    public IEnumerable<Finding> Find()
    {
        if (_advance is not null
            && _facts.Ending.StopReason
                is StopReason.MaxEvaluations or StopReason.MaxIterations or StopReason.TimeLimit)
        {
            yield return new Finding(
                FindingKind.StillImproving,
                [],
                "the front was still improving",
                $"The front was still improving when the budget ran out: {_advance}. A larger budget may do better.");
        }
    }

    private string? Describe(double[][] earlier, long since)
    {
        string lately = $"in the last {Words.Count(since, "evaluation")}";
        if (earlier.Length == 0)
        {
            return $"every feasible design was found {lately}";
        }

        double[] leads = Array.ConvertAll(earlier, key => Math.Max(0, _facts.LeadOver(key)));
        double beaten = leads.Average(lead => lead > 0 ? 1 : 0);

        // Noise alone beats a share of any front, but a search that has hardly begun advances one part at a time.
        bool isEnough = beaten >= (_facts.IsShort ? 0.2 : 0.55);
        if (isEnough && leads.Average(lead => Math.Min(lead, MostOfOnePoint)) > Noticeable)
        {
            return $"{Words.Percent(beaten)} of its designs were beaten {lately}";
        }

        // The sample is sure to hold the ends only of a front of one or two objectives.
        foreach (int k in _facts.Definition.ObjectiveCount <= 2 ? _facts.Objectives : [])
        {
            (double before, double sign) = (earlier.Min(key => key[k]), _facts.Definition.Signs[k]);
            if (before - _facts.Best[k] > NoticeableAtAnEnd * _facts.Scales[k])
            {
                return $"the best {Words.Quote(_facts.Definition.Objectives[k].Name)} went from "
                    + $"{Words.Number(before * sign)} to {Words.Number(_facts.Best[k] * sign)} {lately}";
            }
        }

        return null;
    }
}
