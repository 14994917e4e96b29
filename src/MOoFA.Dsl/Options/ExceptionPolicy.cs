namespace MOoFA;

/// <summary>What an exception from a problem's own code does to the run.</summary>
public enum ExceptionPolicy
{
    /// <summary>The run stops with an <see cref="EvaluationException"/>.</summary>
    Stop,

    /// <summary>The evaluation counts as failed, and the run goes on.</summary>
    CountAsFailure,
}
