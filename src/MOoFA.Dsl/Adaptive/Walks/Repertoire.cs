using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// All the steps that suit a space, as the arms of a <see cref="Bandit"/>, and the models behind them.
/// </summary>
internal sealed class Repertoire
{
    private readonly RandomSource _random;
    private readonly DialSteps? _dials;
    private readonly OrderSteps? _orders;
    private readonly (StepKind Kind, int Variant)[] _arms;
    private readonly Bandit _bandit;
    private readonly double[] _changes;
    private readonly double[] _usualChanges;

    public Repertoire(SearchSpace space, RandomSource random, Aim aim)
    {
        int[] dials =
        [
            .. Enumerable.Range(0, space.Dimensions)
                .Except(space.Structure.Orders.SelectMany(order => Enumerable.Range(order.Start, order.Length))),
        ];
        (int objectives, int constraints) = (space.Definition.ObjectiveCount, space.Definition.ConstraintCount);
        _random = random;
        _dials = dials.Length > 0 ? new DialSteps(space, random, aim, dials) : null;
        _orders = space.Structure.Orders.Length > 0 ? new OrderSteps(space, random, aim) : null;
        _arms =
        [
            .. Arms(StepKind.Dials, _dials is null ? 0 : DialSteps.Variants),
            .. Arms(StepKind.Plan, _dials is null ? 0 : 1),
            .. Arms(StepKind.PlanOn, _dials is null ? 0 : 1),
            .. Arms(StepKind.Mend, _dials is null || constraints == 0 ? 0 : 1),
            .. Arms(StepKind.Order, _orders is null ? 0 : OrderSteps.Variants),
        ];
        _bandit = new Bandit(_arms.Length);
        (_changes, _usualChanges) = (new double[objectives + constraints], new double[objectives]);

        static IEnumerable<(StepKind, int)> Arms(StepKind kind, int count) =>
            Enumerable.Range(0, count).Select(variant => (kind, variant));
    }

    public int ArmCount => _arms.Length;

    /// <summary>How much a step has lately changed each objective.</summary>
    public ReadOnlySpan<double> UsualChanges => _usualChanges;

    public StepKind KindOf(int arm) => _arms[arm].Kind;

    public void Reset()
    {
        _dials?.Reset();
        _orders?.Reset();
        _bandit.Reset();
        Array.Clear(_usualChanges);
    }

    /// <summary>Takes where the walk stands, before a batch is made and before it is learnt from.</summary>
    public void Prepare(ReadOnlySpan<double> position)
    {
        _dials?.Prepare();
        _orders?.Prepare(position);
    }

    /// <summary>They come in order, so that plans that build on each other are together.</summary>
    public void DrawArms(Span<int> arms)
    {
        foreach (ref int arm in arms)
        {
            arm = _bandit.Draw(_random);
        }

        arms.Sort();
    }

    public void CountTry(int arm) => _bandit.CountTry(arm);

    public void Reward(int arm, double reward) => _bandit.Reward(arm, reward);

    public bool TryProbe(Span<double> trial) => _dials is not null && _dials.TryProbe(trial);

    /// <summary>
    /// Plans from a position with these constraints' values, or with none goes on from the last plan.
    /// </summary>
    public bool TryPlan(int arm, Span<double> trial, double[]? constraints) =>
        _dials!.TryPlan(trial, constraints, takesAll: KindOf(arm) == StepKind.PlanOn);

    /// <summary>The arm itself if it needs no plan, or else another that does not.</summary>
    public int Unplanned(int arm)
    {
        while (KindOf(arm) is not (StepKind.Dials or StepKind.Order))
        {
            arm = _bandit.Draw(_random);
        }

        return arm;
    }

    /// <summary>Takes a step that needs no plan.</summary>
    public Step Take(int arm, Span<double> trial)
    {
        if (KindOf(arm) == StepKind.Dials)
        {
            _dials!.Step(_arms[arm].Variant, trial);
            return new Step(StepKind.Dials, arm);
        }

        (int order, OrderEdit edit) = _orders!.Step(_arms[arm].Variant, trial);
        return new Step(StepKind.Order, arm, Step.Here, order, edit);
    }

    /// <summary>
    /// Learns from a step, and returns it as it turned out: the engine may have changed it to make it new.
    /// </summary>
    public Step Learn(Step step, Sighting from, Sighting to)
    {
        if (step.Kind == StepKind.Leap || !double.IsFinite(from.Violation + to.Violation)
            || (step.Kind == StepKind.Order && !_orders!.Leads(step.Order, step.Edit, from.Position, to.Position)))
        {
            return step with { Kind = StepKind.Leap };
        }

        for (int k = 0; k < from.Key.Length; k++)
        {
            _changes[k] = to.Key[k] - from.Key[k];
            double surprise = Math.Abs(_changes[k]) - _usualChanges[k];
            _usualChanges[k] += double.IsFinite(surprise) ? surprise * (_usualChanges[k] == 0 ? 1 : 0.01) : 0;
        }

        for (int c = 0; c < from.Constraints.Length; c++)
        {
            _changes[from.Key.Length + c] = to.Constraints[c] - from.Constraints[c];
        }

        if (step.Kind == StepKind.Order)
        {
            _orders!.Learn(step.Order, step.Edit, _changes);
        }
        else
        {
            _dials!.Learn(from.Position, to.Position, _changes);
        }

        return step;
    }

    /// <summary>Takes a step again on another position, if that is still as the step found it.</summary>
    public bool TryRepeat(in Step step, ReadOnlySpan<double> from, ReadOnlySpan<double> to, Span<double> onto) =>
        step.Kind == StepKind.Order ? _orders!.TryRepeat(step.Order, step.Edit, from, onto)
            : step.Kind != StepKind.Leap && _dials!.TryRepeat(from, to, onto);

    public void End()
    {
        _bandit.Fade();
        _dials?.Age();
        _orders?.Age();
    }

    public void Persist(StateChannel state)
    {
        _dials?.Persist(state);
        _orders?.Persist(state);
        _bandit.Persist(state);
        state.Within<double>(_usualChanges, 0, double.MaxValue);
    }

    public Step Persist(StateChannel state, Step step, int earlierTrials, int misses)
    {
        var kind = (StepKind)state.Int((int)step.Kind, 0, (int)StepKind.Leap);
        state.Expect(kind == StepKind.Leap || (kind == StepKind.Order ? _orders is not null : _dials is not null));
        int arm = state.Int(step.Arm, Step.NoArm, ArmCount - 1);
        int parent = state.Int(step.Parent, Step.ParentFor(misses - 1), earlierTrials - 1);
        (int order, OrderEdit edit) = kind == StepKind.Order ? _orders!.Persist(state, step.Order, step.Edit) : default;
        return new Step(kind, arm, parent, order, edit);
    }
}
