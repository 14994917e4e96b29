namespace MOoFA.Solving;

/// <summary>
/// Keeps threads from meeting inside a solver. Short calls take turns. While a run is being driven, every change is
/// refused, and only the driving thread may read, as it does in a progress callback.
/// </summary>
internal sealed class Turnstile
{
    private const int Nobody = 0;
    private const int ThreadNotStarted = -1;

    private readonly Lock _gate = new();
    private volatile int _driver;

    public bool IsDriven => _driver != Nobody;

    public Lock.Scope Enter() => _gate.EnterScope();

    public Lock.Scope EnterToChange()
    {
        Lock.Scope turn = Enter();
        return !IsDriven ? turn : throw Refuse(ref turn, "Wait for it, or cancel it first.");
    }

    public Lock.Scope EnterToRead()
    {
        Lock.Scope turn = Enter();
        return !IsDriven || _driver == Environment.CurrentManagedThreadId ? turn : throw Refuse(
            ref turn, "Read it between steps, or in an IProgress that reports on the solver's own thread.");
    }

    /// <summary>Reserves the run for a thread that will call <see cref="Drive"/>, and then <see cref="Release"/>.</summary>
    public void Claim()
    {
        using Lock.Scope turn = EnterToChange();
        _driver = ThreadNotStarted;
    }

    public void Drive() => _driver = Environment.CurrentManagedThreadId;

    public void Release() => _driver = Nobody;

    private static InvalidOperationException Refuse(ref Lock.Scope turn, string advice)
    {
        turn.Dispose();
        return new InvalidOperationException($"The solver is running. {advice}");
    }
}
