using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>
/// Maps one continuous variable to and from [0, 1]. Bounds so vast that a straight map could not tell small values
/// apart are squeezed: the map is then straight up to a million, logarithmic from there to a thousandth of the
/// larger bound, and straight again beyond.
/// </summary>
internal readonly struct Interval
{
    private const double Knee = 1e6;
    private const double HipShare = 1e-3;

    // A position is 1e-16 of the way from the lower bound at best, so a negative one costs precision far sooner.
    private const double VastBelow = -1e10;
    private const double VastAbove = 1e15;

    private readonly bool _isSqueezed;
    private readonly double _hip;
    private readonly double _bentHip;
    private readonly double _start;
    private readonly double _span;

    public Interval(VariableInfo variable)
    {
        (Lower, Upper) = (variable.Lower, variable.Upper);
        _isSqueezed = !variable.Log && (Lower < VastBelow || Upper > VastAbove) && Lower < Knee && Upper > -Knee;
        IsLinear = !variable.Log && !_isSqueezed;
        _hip = HipShare * Math.Max(-Lower, Upper);
        _bentHip = _isSqueezed ? 1 + PortableMath.Log(_hip / Knee) : 0;
        _start = IsLinear ? 0 : Bend(Lower);
        _span = IsLinear ? 0 : Bend(Upper) - _start;
    }

    public double Lower { get; }

    public double Upper { get; }

    public bool IsLinear { get; }

    /// <summary>In the units near 0 if it is squeezed.</summary>
    public double Length => IsLinear ? Upper - Lower : _isSqueezed ? Knee * _span : _span;

    /// <summary>The value at a position, never outside the bounds.</summary>
    public double ValueAt(double unit) =>
        unit <= 0 ? Lower
        : unit >= 1 ? Upper
        : Math.Clamp(
            IsLinear ? (Lower * (1 - unit)) + (Upper * unit) : Unbend(_start + (unit * _span)), Lower, Upper);

    public double UnitOf(double value)
    {
        value = Math.Clamp(value, Lower, Upper);
        double length = Upper - Lower;
        double unit = !IsLinear ? (Bend(value) - _start) / _span
            : double.IsFinite(length) ? (value - Lower) / length
            : ((value / 2) - (Lower / 2)) / ((Upper / 2) - (Lower / 2));
        return double.IsNaN(unit) ? 0 : Math.Clamp(unit, 0, 1);
    }

    private double Bend(double value)
    {
        double size = Math.Abs(value);
        return !_isSqueezed ? PortableMath.Log(value) : Math.CopySign(
            size <= Knee ? size / Knee
            : size <= _hip ? 1 + PortableMath.Log(size / Knee)
            : _bentHip - 1 + (size / _hip),
            value);
    }

    private double Unbend(double bent)
    {
        double size = Math.Abs(bent);
        return !_isSqueezed ? PortableMath.Exp(bent) : Math.CopySign(
            size <= 1 ? size * Knee
            : size <= _bentHip ? Knee * PortableMath.Exp(size - 1)
            : (size - _bentHip + 1) * _hip,
            bent);
    }
}
