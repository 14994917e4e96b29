using MOoFA.Kernels;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// A coordinate that can change by itself, and its features: each of its labels, or each of the pieces that its range
/// is cut into.
/// </summary>
internal readonly struct Dial
{
    private readonly double _cells;
    private readonly double _lowest;
    private readonly double _piecesPerUnit;

    public Dial(long cells, bool isLabel, int firstFeature, int mostFeatures)
    {
        (_cells, IsLabel, FirstFeature) = (cells, isLabel, firstFeature);
        Features = (int)Math.Clamp(cells == 0 ? mostFeatures : isLabel ? cells : cells - 1, 1, mostFeatures);
        _lowest = cells > 0 ? 0.5 / cells : 0;
        _piecesPerUnit = cells == 1 ? 0 : Features / (1 - (2 * _lowest));
    }

    public bool IsLabel { get; }

    public int FirstFeature { get; }

    public int Features { get; }

    /// <summary>The length of one piece.</summary>
    public double Piece => _piecesPerUnit > 0 ? 1 / _piecesPerUnit : 0;

    /// <summary>The nearest coordinate that stands for a value.</summary>
    public double Snap(double unit)
    {
        unit = double.IsNaN(unit) ? 0 : Math.Clamp(unit, 0, 1);
        return _cells > 0 ? (CellAt(unit) + 0.5) / _cells : unit;
    }

    /// <summary>Another value: any label; mostly a near number, and sometimes an end of the range.</summary>
    public double Turn(RandomSource random, double unit)
    {
        if (_cells == 2)
        {
            return 1 - unit;
        }

        if (IsLabel)
        {
            return (((CellAt(unit) + 1 + Math.Floor(random.NextUnit() * (_cells - 1))) % _cells) + 0.5) / _cells;
        }

        double draw = random.NextUnit(), length = 1.2 * draw * draw * draw * draw;
        bool rises = unit <= _lowest || (unit < Snap(1) && random.Chance(0.5));
        return Move(unit, rises ? length : -length);
    }

    /// <summary>Moves by about that much, and by a cell at least.</summary>
    public double Move(double unit, double length) =>
        Snap(unit + (Math.Abs(length) * _cells is > 0 and < 1 ? Math.CopySign(1 / _cells, length) : length));

    /// <summary>The label at a coordinate, or the piece just above it or just below.</summary>
    public int FeatureAt(double unit, bool above) => FirstFeature + (IsLabel
        ? (int)(CellAt(unit) % Features)
        : Math.Clamp((int)(PlaceOf(unit) + (above ? 1e-9 : -1e-9)), 0, Features - 1));

    public void AddTerms(double from, double to, Terms terms)
    {
        if (!terms.Reserve(IsLabel ? 2 : Features))
        {
            return;
        }

        if (IsLabel)
        {
            terms.Add(FeatureAt(from, true), -1);
            terms.Add(FeatureAt(to, true), 1);
            return;
        }

        if (Features == 1)
        {
            terms.Add(FirstFeature, (to - from) * _piecesPerUnit);
            return;
        }

        (double low, double high, int sign) = from < to
            ? (PlaceOf(from), PlaceOf(to), 1)
            : (PlaceOf(to), PlaceOf(from), -1);
        for (int piece = Math.Max(0, (int)(low + 1e-9)); piece < Features && piece < high - 1e-9; piece++)
        {
            terms.Add(FirstFeature + piece, sign * (double.MinNative(high, piece + 1) - double.MaxNative(low, piece)));
        }
    }

    private double CellAt(double unit) => double.MinNative(Math.Floor(unit * _cells), _cells - 1);

    private double PlaceOf(double unit) => (unit - _lowest) * _piecesPerUnit;
}
