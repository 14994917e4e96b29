using System.Runtime.CompilerServices;
using MOoFA.Kernels;

namespace MOoFA.Space;

/// <summary>
/// The unit cube in which the searches work, so that units never matter. A fixed variable has no coordinate.
/// </summary>
internal sealed class SearchSpace
{
    private readonly Axis[] _fixed;
    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly bool _isPlain;

    public SearchSpace(ProblemDefinition definition)
    {
        Variables = [.. definition.Variables.Select((variable, i) => new Axis(variable, i))];
        _fixed = Array.FindAll(Variables, axis => axis.Levels == 1);
        Axes = _fixed.Length == Variables.Length ? [Variables[0]] : Array.FindAll(Variables, axis => axis.Levels != 1);
        Stride = Lanes.Pad(Axes.Length, Lanes.Doubles);
        _isPlain = Array.TrueForAll(Variables, axis => axis.IsPlainReal);
        _lower = new double[Stride];
        _upper = new double[Stride];
        SquaredLengths = new double[Stride];
        var unordered = new List<int>();
        Size = 1;
        for (int d = 0; d < Axes.Length; d++)
        {
            Axis axis = Axes[d];
            (_lower[d], _upper[d]) = (definition.Variables[axis.Variable].Lower, definition.Variables[axis.Variable].Upper);
            SquaredLengths[d] = axis.IsChoice ? 0 : Math.Min(axis.Length * axis.Length, double.MaxValue);
            Size *= axis.Levels > 0 ? axis.Levels : double.PositiveInfinity;
            HasDiscrete |= axis.Levels > 0;
            if (axis.IsChoice)
            {
                unordered.Add(d);
            }
        }

        Choices = [.. unordered];
    }

    /// <summary>One axis for each variable, fixed ones included.</summary>
    public Axis[] Variables { get; }

    /// <summary>One axis for each coordinate.</summary>
    public Axis[] Axes { get; }

    /// <summary>The coordinates whose values have no order.</summary>
    public int[] Choices { get; }

    public int Dimensions => Axes.Length;

    /// <summary>The length of a position, padded to whole blocks. The padding holds numbers that mean nothing.</summary>
    public int Stride { get; }

    /// <summary>
    /// The weights that turn a distance in the cube into one in the problem's units; 0 for choices and padding.
    /// </summary>
    public double[] SquaredLengths { get; }

    /// <summary>The number of points; infinite if any variable is continuous.</summary>
    public double Size { get; }

    public bool HasDiscrete { get; }

    /// <summary>
    /// Writes the point at a position, and centres the position's discrete coordinates in their cells. It may overwrite
    /// <paramref name="values"/> up to <see cref="Stride"/>.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public void Decode(Span<double> position, Span<double> values)
    {
        if (_isPlain)
        {
            MoveKernels.ToBounds(position, _lower, _upper, values);
        }
        else
        {
            DecodeMixed(position, values);
        }
    }

    public void Encode(ReadOnlySpan<double> values, Span<double> position)
    {
        for (int d = 0; d < Axes.Length; d++)
        {
            position[d] = Axes[d].UnitOf(values[Axes[d].Variable]);
        }

        position[Axes.Length..].Clear();
    }

    /// <summary>Gives one coordinate another value: any at all, or for an ordered discrete one often a neighbour.</summary>
    public void Redraw(RandomSource random, Span<double> position, int coordinate)
    {
        ref readonly Axis axis = ref Axes[coordinate];
        if (axis.Levels < 2)
        {
            position[coordinate] = random.NextUnit();
            return;
        }

        long level = axis.LevelAt(position[coordinate]);
        long other;
        if (axis.IsChoice || random.Chance(0.25))
        {
            other = (level + 1 + (long)(random.NextUnit() * (axis.Levels - 1))) % axis.Levels;
        }
        else
        {
            other = level == 0 || (level < axis.Levels - 1 && random.Chance(0.5)) ? level + 1 : level - 1;
        }

        position[coordinate] = axis.CentreOf(other);
    }

    [MethodImpl(Lanes.Hot)]
    private void DecodeMixed(Span<double> position, Span<double> values)
    {
        for (int d = 0; d < Axes.Length; d++)
        {
            ref readonly Axis axis = ref Axes[d];
            if (axis.Levels == 0)
            {
                values[axis.Variable] = axis.RealAt(position[d]);
                continue;
            }

            long level = axis.LevelAt(position[d]);
            position[d] = axis.CentreOf(level);
            values[axis.Variable] = axis.ValueOf(level);
        }

        foreach (ref readonly Axis axis in _fixed.AsSpan())
        {
            values[axis.Variable] = axis.ValueOf(0);
        }
    }
}
