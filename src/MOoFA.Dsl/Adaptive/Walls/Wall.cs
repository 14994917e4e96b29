using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Walls;

/// <summary>One limit of which only the side is ever told. It sleeps while no trial runs into it.</summary>
internal sealed class Wall(int dimensions, double[] movable)
{
    private const int TrialsUntilSleep = 200;
    private const int NewtonSteps = 3;
    private const double Fading = 0.03;
    private const double LeastSkill = 0.2;

    // In deviations: about three steered trials in four stay within.
    private const double Margin = 0.7;

    private readonly WallModel _model = new(dimensions);
    private readonly double[] _slopes = new double[movable.Length];
    private bool _isMet;
    private int _wakefulness;

    // How often a trial was beyond the wall, by what the model had said. Failures by chance make the two equal.
    private double _hitsIfBeyond;
    private double _hitsIfWithin;

    public bool IsAwake => _wakefulness > 0;

    public bool IsKnown => IsAwake && _hitsIfBeyond - _hitsIfWithin > LeastSkill;

    public void Reset() => (_isMet, _wakefulness, _hitsIfBeyond, _hitsIfWithin) = (false, 0, 0.3, 0.3);

    public void Learn(ReadOnlySpan<double> position, bool isBeyond)
    {
        if (isBeyond && !_isMet)
        {
            _isMet = true;
            _model.Reset();
        }

        _wakefulness = isBeyond ? TrialsUntilSleep : Math.Max(0, _wakefulness - 1);
        if (IsAwake)
        {
            double height = _model.HeightAt(position);
            ref double hits = ref height > 0 ? ref _hitsIfBeyond : ref _hitsIfWithin;
            hits += ((isBeyond ? 1 : 0) - hits) * Fading;
            _model.Learn(height, isBeyond);
        }
    }

    /// <summary>
    /// Brings a trial back to just within the wall, in steps of at most that length. One that may approach it is also
    /// taken there from further within, if one step will do.
    /// </summary>
    public void Steer(Span<double> trial, double longest, bool mayApproach)
    {
        double height = _model.HeightAt(trial), target = -Margin * _model.Doubt();
        _model.Slopes(_slopes);
        if (height < target
            && !(mayApproach && target - height < longest * Math.Sqrt(LinearKernels.SquaredLength(_slopes))))
        {
            return;
        }

        LinearKernels.StepBy(target - height, longest, _slopes, movable, trial);
        for (int step = 1; step < NewtonSteps; step++)
        {
            height = _model.HeightAt(trial);
            target = step == 1 ? -Margin * _model.Doubt() : target;
            _model.Slopes(_slopes);
            LinearKernels.StepBy(target - height, longest, _slopes, movable, trial);
        }
    }

    public void Persist(StateChannel state)
    {
        _isMet = state.Flag(_isMet);
        if (_isMet)
        {
            _wakefulness = state.Int(_wakefulness, 0, TrialsUntilSleep);
            (_hitsIfBeyond, _hitsIfWithin) = (state.Real(_hitsIfBeyond, 0, 1), state.Real(_hitsIfWithin, 0, 1));
            _model.Persist(state);
        }
    }
}
