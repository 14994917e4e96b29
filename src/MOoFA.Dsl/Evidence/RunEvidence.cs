using System.Runtime.InteropServices;
using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Evidence;

/// <summary>
/// What a run notes so that its result can be explained. It takes a fixed amount of memory, and no search reads it.
/// </summary>
internal sealed class RunEvidence
{
    private const int LongestThrown = 300;

    private Exception? _exception;
    private string _restoredThrown = "";

    public RunEvidence(ProblemDefinition definition)
        : this(new RowSample(definition), new MetConstraints(definition), new Breaches(definition), new(definition))
    {
    }

    private RunEvidence(RowSample sample, MetConstraints met, Breaches breaches, EarlierFronts fronts) =>
        (Sample, Met, Breaches, Fronts) = (sample, met, breaches, fronts);

    public RowSample Sample { get; }

    public MetConstraints Met { get; }

    public Breaches Breaches { get; }

    public EarlierFronts Fronts { get; }

    /// <summary>The points seen. A run that was resumed from another release's checkpoint has made more.</summary>
    public long Observed { get; private set; }

    /// <summary>How many of those were feasible.</summary>
    public long Feasible { get; private set; }

    /// <summary>The type and message of the latest exception that was counted as a failure; or empty.</summary>
    public string Thrown
    {
        get
        {
            string text = _exception is null ? _restoredThrown : $"{_exception.GetType().Name}: {_exception.Message}";
            const int Cut = LongestThrown - 3;
            return text.Length <= LongestThrown ? text
                : text[..(char.IsLowSurrogate(text[Cut]) ? Cut - 1 : Cut)] + "...";
        }
    }

    public void Reset(ProblemDefinition definition)
    {
        (Observed, Feasible, _exception, _restoredThrown) = (0, 0, null, "");
        Sample.Reset(definition);
        Met.Reset(definition);
        Breaches.Reset(definition);
        Fronts.Reset();
    }

    public void NoteThrown(Exception exception) => _exception = exception;

    /// <summary>Notes a scored batch.</summary>
    public void Observe(Batch batch)
    {
        for (int row = 0; row < batch.Count && Sample.Wants(Observed + batch.Count); row++)
        {
            if (batch.States[row] is TrialState.Evaluated or TrialState.Failed)
            {
                Sample.Add(batch.Table.Row(row), Observed + row);
            }
        }

        int feasible = MemoryMarshal.Cast<double, long>(batch.Violations.AsSpan(0, batch.Count)).Count(0L);
        (Observed, Feasible) = (Observed + batch.Count, Feasible + feasible);
        for (int row = 0; feasible < batch.Count && row < batch.Count; row++)
        {
            if (batch.Violations[row] > 0 && batch.States[row] == TrialState.Evaluated)
            {
                Breaches.Add(batch.Outputs(row));
                NoteMet(batch.Outputs(row));
            }
        }
    }

    /// <summary>A copy that is only read. It takes in the answers so far of a batch that is still open.</summary>
    public RunEvidence Copy(Batch open)
    {
        var copy = new RunEvidence(Sample.Copy(), Met.Copy(), Breaches.Copy(), Fronts.Copy())
        {
            Observed = Observed + open.Count,
            Feasible = Feasible,
            _exception = _exception,
            _restoredThrown = _restoredThrown,
        };
        for (int row = 0; row < open.Count; row++)
        {
            if (open.States[row] == TrialState.Evaluated)
            {
                copy.NoteMet(open.Outputs(row));
            }
        }

        return copy;
    }

    /// <summary>Carries all but the <see cref="Sample"/>, which a log can stand in for.</summary>
    public void Persist(StateChannel state)
    {
        (Observed, Feasible) = (state.Counter(Observed), state.Counter(Feasible));
        _restoredThrown = state.Text(Thrown, 3 * LongestThrown);
        Met.Persist(state);
        Breaches.Persist(state);
        Fronts.Persist(state);
    }

    private void NoteMet(ReadOnlySpan<double> outputs)
    {
        if (Feasible == 0)
        {
            Met.Add(outputs);
        }
    }
}
