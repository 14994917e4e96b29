using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>The values of one discrete variable, numbered by level. Each level has a cell of [0, 1].</summary>
internal readonly struct Ladder
{
    // A few units in the last place, relative to a number's size.
    private const double Rounding = 1e-15;

    private readonly double[]? _listed;
    private readonly double _lower;
    private readonly double _upper;
    private readonly double _step;
    private readonly double _gridScale;
    private readonly double _logLower;
    private readonly double _logSpan;
    private readonly bool _log;
    private readonly bool _isReal;

    public Ladder(VariableInfo variable)
    {
        (_lower, _upper, _isReal) = (variable.Lower, variable.Upper, variable.Kind == VariableKind.Real);
        _listed = variable.Choices.Count > 0 ? [.. variable.Choices.Select(choice => choice.Value)]
            : variable.Values.Count > 0 ? [.. variable.Values.Order()]
            : null;
        _step = variable.Spacing;
        Levels = _listed?.Length ?? (_lower == _upper ? 1 : (long)StepGrid.CountSteps(_lower, _upper, _step) + 1);
        _log = variable.Log && Levels != 1;
        _logLower = _log ? PortableMath.Log(_lower) : 0;
        _logSpan = _log ? PortableMath.Log(_upper + 1) - _logLower : 0;
        _gridScale = DecimalScale(_lower, _upper, _step);
    }

    public long Levels { get; }

    /// <summary>Whether all levels have cells of one width.</summary>
    public bool IsEven => !_log;

    /// <summary>Whether the values are the whole numbers from the lowest on, in cells of one width.</summary>
    public bool Counts => !_log && !_isReal && _listed is null && _step == 1;

    public double Length => _log ? _logSpan : _upper - _lower;

    public static bool Suits(VariableInfo variable) =>
        variable.Spacing > 0 || variable.Values.Count > 0 || variable.Lower == variable.Upper;

    public long LevelAt(double unit) => Math.Clamp(
        _log ? (long)(PortableMath.Exp(_logLower + (unit * _logSpan)) - _lower) : (long)(unit * Levels),
        0,
        Levels - 1);

    public double CentreOf(long level) =>
        _log ? (PortableMath.Log(_lower + level + 0.5) - _logLower) / _logSpan : (level + 0.5) / Levels;

    public double ValueOf(long level)
    {
        if (_listed is not null)
        {
            return _listed[level];
        }

        double value = _lower + (level * _step);
        return Math.Clamp(_gridScale > 0 ? Math.Round(value * _gridScale) / _gridScale : value, _lower, _upper) + 0.0;
    }

    public long NearestLevel(double value)
    {
        value = Math.Clamp(value, _lower, _upper);
        return _listed is not null ? NearestListed(_listed, value)
            : Levels == 1 ? 0
            : Math.Min((long)Math.Round((value - _lower) / _step), Levels - 1);
    }

    public bool Allows(double value) =>
        value >= _lower && value <= _upper
        && Math.Abs(ValueOf(NearestLevel(value)) - value)
            <= (_isReal && _listed is null ? (_step * 1e-6) + (Math.Abs(value) * Rounding) : 0);

    private static int NearestListed(double[] listed, double value)
    {
        int nearest = 0;
        for (int level = 1; level < listed.Length; level++)
        {
            nearest = Math.Abs(listed[level] - value) < Math.Abs(listed[nearest] - value) ? level : nearest;
        }

        return nearest;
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
}
