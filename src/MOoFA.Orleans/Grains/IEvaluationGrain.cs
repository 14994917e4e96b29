namespace MOoFA.Orleans.Grains;

/// <summary>
/// A caller's way in to one silo. Every call is short and may be repeated, so neither a long evaluation nor a lost
/// message needs more than Orleans's own timeouts. A null answer means that the call did not reach the silo it names.
/// </summary>
[Alias("moofa.evaluation.v2")]
internal interface IEvaluationGrain : IGrainWithStringKey
{
    /// <summary>Asks whether the silo is ready to evaluate. It also serves as the heartbeat.</summary>
    [Alias("Greet"), ResponseTimeout("00:00:10")]
    Task<Greeting?> Greet(SessionId session, string typeName);

    [Alias("Load"), ResponseTimeout("00:05:00")]
    Task<Greeting?> Load(SessionId session, ProblemParcel parcel);

    /// <summary>Adds to the context that <see cref="Load"/> announced.</summary>
    [Alias("Append"), ResponseTimeout("00:01:00")]
    Task<Greeting?> Append(SessionId session, string typeName, int offset, [Immutable] byte[] piece);

    /// <summary>Starts a point unless it has been started, and waits a little for its outcome.</summary>
    [Alias("Evaluate"), ResponseTimeout("00:00:10")]
    Task<Outcome?> Evaluate(
        SessionId session, Guid batch, int index, [Immutable] double[] variables, TimeSpan? timeout);

    /// <summary>Cancels whatever remains of a batch, and forgets its answers.</summary>
    [Alias("EndBatch"), ResponseTimeout("00:00:10")]
    Task EndBatch(SessionId session, Guid batch);
}
