namespace MOoFA;

/// <summary>What one variable does: how strongly it drives each objective, and how it runs along the front.</summary>
public sealed class VariableSummary
{
    internal VariableSummary(string name, double[] influences, VariableTrend trend, string along, string message) =>
        (Name, Influences, Trend, Along, Message) = (name, influences.AsReadOnly(), trend, along, message);

    /// <summary>The declared name, with the index for an element of a vector. An order is one variable.</summary>
    public string Name { get; }

    /// <summary>
    /// For each objective, the share of its variance that this variable accounts for by itself, from 0 to 1. It is
    /// estimated from the run's first evaluations, and NaN where they cannot tell.
    /// </summary>
    public IReadOnlyList<double> Influences { get; }

    /// <summary>How it runs along the front.</summary>
    public VariableTrend Trend { get; }

    /// <summary>The objective along which <see cref="Trend"/> is told: with two objectives, the first.</summary>
    public string Along { get; }

    /// <summary>The trend and the influences in plain words, the same under any culture.</summary>
    public string Message { get; }

    /// <summary>Returns <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
