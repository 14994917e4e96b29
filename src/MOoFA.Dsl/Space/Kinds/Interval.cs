using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>Maps one continuous variable to and from [0, 1].</summary>
internal readonly struct Interval
{
    private readonly double _logLower;
    private readonly double _logSpan;

    public Interval(VariableInfo variable)
    {
        (Lower, Upper, IsLinear) = (variable.Lower, variable.Upper, !variable.Log);
        _logLower = IsLinear ? 0 : PortableMath.Log(Lower);
        _logSpan = IsLinear ? 0 : PortableMath.Log(Upper) - _logLower;
    }

    public double Lower { get; }

    public double Upper { get; }

    public bool IsLinear { get; }

    public double Length => IsLinear ? Upper - Lower : _logSpan;

    /// <summary>The value at a position, never outside the bounds.</summary>
    public double ValueAt(double unit) =>
        unit <= 0 ? Lower
        : unit >= 1 ? Upper
        : Math.Clamp(
            IsLinear ? (Lower * (1 - unit)) + (Upper * unit) : PortableMath.Exp(_logLower + (unit * _logSpan)),
            Lower,
            Upper);

    public double UnitOf(double value)
    {
        value = Math.Clamp(value, Lower, Upper);
        double length = Upper - Lower;
        double unit = !IsLinear ? (PortableMath.Log(value) - _logLower) / _logSpan
            : double.IsFinite(length) ? (value - Lower) / length
            : ((value / 2) - (Lower / 2)) / ((Upper / 2) - (Lower / 2));
        return double.IsNaN(unit) ? 0 : Math.Clamp(unit, 0, 1);
    }
}
