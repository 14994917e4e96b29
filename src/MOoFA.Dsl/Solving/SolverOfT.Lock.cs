using MOoFA.Checkpoints;

namespace MOoFA;

public partial class Solver<TProblem, TSolution>
{
    private readonly CheckpointLock? _checkpointLock;

    /// <summary>Whether the run has finished and been saved, so that only a late answer would save it again.</summary>
    private bool _isSettled;

    /// <summary>Makes this solver the checkpoint's one writer, for a call that may save.</summary>
    private CheckpointTurn HoldCheckpoint(bool answers = false)
    {
        if (_checkpointLock is null || (_isSettled && !answers))
        {
            return default;
        }

        _checkpointLock.Enter();
        return new CheckpointTurn(this);
    }

    private void ReleaseCheckpoint()
    {
        _isSettled = false;
        _checkpointLock?.Release();
    }

    private void EndCheckpointTurn()
    {
        if (_supervisor.StopReason == StopReason.None)
        {
            _checkpointLock!.Rest();
            return;
        }

        ReleaseCheckpoint();
        _isSettled = IsFinished && _supervisor.PeekProgress().CheckpointError is null;
    }

    private readonly ref struct CheckpointTurn(Solver<TProblem, TSolution>? solver)
    {
        public void Dispose() => solver?.EndCheckpointTurn();
    }
}
