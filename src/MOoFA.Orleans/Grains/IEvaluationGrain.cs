namespace MOoFA.Orleans.Grains;

/// <summary>
/// One caller's problem and context on one silo. Every call is short and may be repeated, so neither a long evaluation
/// nor a lost message needs more than Orleans's own timeouts.
/// </summary>
[Alias("moofa.evaluation.v1")]
internal interface IEvaluationGrain : IGrainWithStringKey
{
    /// <summary>Asks whether the silo is ready to evaluate. It also serves as the heartbeat.</summary>
    [Alias("Greet"), ResponseTimeout("00:00:10")]
    Task<Greeting> Greet(SiloAddress silo, string typeName);

    [Alias("Load"), ResponseTimeout("00:05:00")]
    Task<Greeting> Load(SiloAddress silo, ProblemParcel parcel);

    /// <summary>Starts a point unless it has been started, and waits a little for its outcome.</summary>
    [Alias("Evaluate"), ResponseTimeout("00:00:10")]
    Task<Outcome> Evaluate(Guid batch, int index, [Immutable] double[] variables);

    /// <summary>Cancels whatever remains of a batch, and forgets its answers.</summary>
    [Alias("EndBatch"), ResponseTimeout("00:00:10")]
    Task EndBatch(Guid batch);
}
