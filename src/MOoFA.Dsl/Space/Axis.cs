using System.Runtime.CompilerServices;

namespace MOoFA.Space;

/// <summary>
/// Maps one variable to and from [0, 1]. A discrete variable gives each of its values a cell of the interval.
/// </summary>
internal readonly struct Axis
{
    // A few units in the last place, relative to a number's size.
    private const double Rounding = 1e-15;

    private readonly VariableInfo _info;
    private readonly double _lower;
    private readonly double _upper;
    private readonly double _step;
    private readonly double _gridScale;
    private readonly double _logLower;
    private readonly double _logSpan;
    private readonly bool _log;

    public Axis(VariableInfo info, int variable)
    {
        _info = info;
        Variable = variable;
        (_lower, _upper) = (info.Lower, info.Upper);
        IsChoice = info.Kind == VariableKind.Choice;
        _step = info.Step > 0 ? info.Step : info.Kind == VariableKind.Real ? 0 : 1;
        Levels = IsChoice ? info.Choices.Count
            : _lower == _upper ? 1
            : _step > 0 ? CountSteps(_lower, _upper, _step) + 1
            : 0;
        _log = info.Log && Levels != 1;
        _logLower = _log ? Math.Log(_lower) : 0;
        _logSpan = _log ? Math.Log(Levels > 0 ? _upper + 1 : _upper) - _logLower : 0;
        _gridScale = DecimalScale(_lower, _upper, _step);
    }

    /// <summary>The variable's index in a point.</summary>
    public int Variable { get; }

    /// <summary>The number of values, or 0 for a continuous variable.</summary>
    public long Levels { get; }

    public bool IsChoice { get; }

    public bool IsPlainReal => Levels == 0 && !_log;

    /// <summary>The length of the axis in the problem's own units; in natural logarithms on a log scale.</summary>
    public double Length => _log ? _logSpan : IsChoice ? 1 : _upper - _lower;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LevelAt(double unit) =>
        Math.Clamp(_log ? (long)(Math.Exp(_logLower + (unit * _logSpan)) - _lower) : (long)(unit * Levels), 0, Levels - 1);

    public double CentreOf(long level) =>
        _log ? (Math.Log(_lower + level + 0.5) - _logLower) / _logSpan : (level + 0.5) / Levels;

    public double ValueOf(long level)
    {
        if (IsChoice)
        {
            return _info.Choices[(int)level].Value;
        }

        double value = _lower + (level * _step);
        return Math.Clamp(_gridScale > 0 ? Math.Round(value * _gridScale) / _gridScale : value, _lower, _upper) + 0.0;
    }

    /// <summary>The value of a continuous variable, never outside its bounds.</summary>
    public double RealAt(double unit) =>
        unit <= 0 ? _lower
        : unit >= 1 ? _upper
        : Math.Clamp(
            _log ? Math.Exp(_logLower + (unit * _logSpan)) : (_lower * (1 - unit)) + (_upper * unit), _lower, _upper);

    /// <summary>The position of the allowed value nearest to the given one.</summary>
    public double UnitOf(double value)
    {
        value = Math.Clamp(value, _lower, _upper);
        if (Levels > 0)
        {
            return CentreOf(NearestLevel(value));
        }

        double length = _upper - _lower;
        double unit = _log ? (Math.Log(value) - _logLower) / _logSpan
            : double.IsFinite(length) ? (value - _lower) / length
            : ((value / 2) - (_lower / 2)) / ((_upper / 2) - (_lower / 2));
        return double.IsNaN(unit) ? 0 : Math.Clamp(unit, 0, 1);
    }

    public double NearestAllowed(double value) =>
        Levels > 0 ? ValueOf(NearestLevel(Math.Clamp(value, _lower, _upper))) : Math.Clamp(value, _lower, _upper);

    public bool Allows(double value) =>
        value >= _lower && value <= _upper
        && Math.Abs(NearestAllowed(value) - value)
            <= (_info.Kind == VariableKind.Real ? (_step * 1e-6) + (Math.Abs(value) * Rounding) : 0);

    /// <summary>Lets 0.3 count as three steps of 0.1, although the quotient rounds to just below 3.</summary>
    private static long CountSteps(double lower, double upper, double step)
    {
        double slack = Math.Clamp(Math.Max(Math.Abs(lower), Math.Abs(upper)) * Rounding / step, 1e-9, 0.25);
        return (long)Math.Floor(((upper - lower) / step) + slack);
    }

    /// <summary>
    /// The power of ten that makes a grid whole, if one does, so that its points are 0.3 and not 0.30000000000000004.
    /// </summary>
    private static double DecimalScale(double lower, double upper, double step)
    {
        double largest = Math.Max(Math.Abs(lower), Math.Abs(upper));
        for (double scale = 1; step > 0 && scale <= 1e12 && largest * scale < 1e14; scale *= 10)
        {
            if (Math.Round(step * scale) / scale == step && Math.Round(lower * scale) / scale == lower)
            {
                return scale;
            }
        }

        return 0;
    }

    private long NearestLevel(double value) =>
        IsChoice ? Math.Max(0, _info.IndexOfChoice(value))
        : Levels == 1 ? 0
        : Math.Min((long)Math.Round((value - _lower) / _step), Levels - 1);
}
