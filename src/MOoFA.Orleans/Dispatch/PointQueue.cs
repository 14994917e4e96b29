using System.Threading.Channels;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

/// <summary>The unanswered points of a batch. Each is either waiting here or held by exactly one slot.</summary>
internal sealed class PointQueue
{
    private const int VariablesShown = 20;

    private readonly Channel<int> _waiting = Channel.CreateUnbounded<int>();
    private readonly TaskCompletionSource _done = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly EvaluationBatch _batch;
    private readonly int _maxAttempts;
    private readonly int[] _losses;
    private int _unanswered;

    public PointQueue(EvaluationBatch batch, int maxAttempts)
    {
        _batch = batch;
        _maxAttempts = maxAttempts;
        _losses = new int[batch.Count];
        _unanswered = batch.Count;
        for (int i = 0; i < batch.Count; i++)
        {
            _waiting.Writer.TryWrite(i);
        }

        if (batch.Count == 0)
        {
            _done.SetResult();
        }
    }

    public ChannelReader<int> Waiting => _waiting.Reader;

    /// <summary>Completes when every point is answered, and faults when that can no longer happen.</summary>
    public Task Done => _done.Task;

    public double[] VariablesOf(int index) => _batch.GetVariables(index).ToArray();

    /// <summary>Returns whether the solver counted the answer.</summary>
    public bool Answer(int index, Outcome outcome)
    {
        bool counted = outcome.Error is { } error
            ? _batch.Fail(index, error.ToException(_batch.Problem.GetType().Assembly))
            : _batch.Complete(index, outcome.Objectives, outcome.Constraints);
        if (Interlocked.Decrement(ref _unanswered) == 0)
        {
            _done.TrySetResult();
        }

        return counted;
    }

    public void GiveBack(int index, SiloAddress silo)
    {
        if (++_losses[index] < _maxAttempts)
        {
            _waiting.Writer.TryWrite(index);
            return;
        }

        // Counting it as a failed evaluation would make the front depend on which machines died.
        Abort(new ClusterException(
            ClusterFault.TooManyAttempts,
            $"A point was lost with its silo on each of {_maxAttempts} attempts (MaxAttempts), last on {silo.Endpoint}. "
            + $"Evaluating it may be what ends the process: {Describe(index)}."));
    }

    public void Abort(Exception exception) => _done.TrySetException(exception);

    private string Describe(int index) =>
        string.Join(
            ", ",
            _batch.Definition.Variables
                .Zip(VariablesOf(index), (variable, value) => $"{variable.Name} = {variable.Format(value)}")
                .Take(VariablesShown))
        + (_batch.Definition.Variables.Count > VariablesShown ? ", and more" : "");
}
