using MOoFA.Engine;

namespace MOoFA.Solving;

/// <summary>One reusable copy of a run's front, refilled only when the run has moved on.</summary>
internal sealed class LiveFront<TSolution>
    where TSolution : struct, ISolution<TSolution>
{
    private readonly FrontReader _reader;
    private readonly FrontData _data;
    private readonly Front<TSolution> _front;
    private (long Evaluations, long Commits)? _readAt;

    public LiveFront(Run run)
    {
        Run = run;
        _reader = new FrontReader(run);
        _data = new FrontData(run.Definition);
        _front = new Front<TSolution>(_data);
    }

    public Run Run { get; }

    public void Forget() => _readAt = null;

    public Front<TSolution> Read()
    {
        if (_readAt != (Run.Evaluations, Run.Commits))
        {
            _reader.Reserve(_data);
            _reader.Read(_data);
            _readAt = (Run.Evaluations, Run.Commits);
        }

        return _front;
    }
}
