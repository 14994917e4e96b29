using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// Remembers how the direction of descent turned between the last few surveys, and from that makes Newton's step out of
/// the latest direction: the limited-memory BFGS method.
/// </summary>
internal sealed class Curvature(int stride)
{
    private const int Memory = 16;
    private const double Huge = 1e150;

    private readonly double[] _steps = new double[Memory * stride];
    private readonly double[] _turns = new double[Memory * stride];
    private readonly double[] _products = new double[Memory];
    private readonly double[] _position = new double[stride];
    private readonly double[] _descent = new double[stride];
    private readonly double[] _zeros = new double[stride];
    private int _count;
    private int _next;
    private bool _hasStarted;

    public void Reset() => (_count, _next, _hasStarted) = (0, 0, false);

    /// <summary>Takes the descent at a position, and compares it with the last if both are of one function.</summary>
    public void Observe(
        ReadOnlySpan<double> position, ReadOnlySpan<double> descent, ReadOnlySpan<double> movable, bool followsLast)
    {
        MoveKernels.AddDifference(_descent, -1, descent, _zeros, _descent);
        double product = LinearKernels.Predict(_descent, position, _position);
        if (_hasStarted && followsLast && product is > 1 / Huge and < Huge)
        {
            Row(_steps, 0).Clear();
            LinearKernels.Tilt(1, movable, position, _position, Row(_steps, 0));
            _descent.CopyTo(Row(_turns, 0));
            _products[_next] = product;
            (_next, _count) = ((_next + 1) % Memory, Math.Min(_count + 1, Memory));
        }

        position.CopyTo(_position);
        descent.CopyTo(_descent);
        _hasStarted = true;
    }

    /// <summary>Writes the step to where the latest direction of descent should vanish, if anything is known.</summary>
    public bool TryFindStep(Span<double> step)
    {
        if (_count == 0)
        {
            return false;
        }

        Span<double> shares = stackalloc double[Memory + 1];
        _descent.CopyTo(step);
        for (int age = 1; age <= _count; age++)
        {
            shares[age] = LinearKernels.Predict(Row(_steps, age), step, _zeros) / _products[Slot(age)];
            MoveKernels.AddDifference(step, -shares[age], Row(_turns, age), _zeros, step);
        }

        double size = _products[Slot(1)] / LinearKernels.SquaredLength(Row(_turns, 1));
        MoveKernels.AddDifference(_zeros, size, step, _zeros, step);
        for (int age = _count; age > 0; age--)
        {
            double taken = LinearKernels.Predict(Row(_turns, age), step, _zeros) / _products[Slot(age)];
            MoveKernels.AddDifference(step, shares[age] - taken, Row(_steps, age), _zeros, step);
        }

        return true;
    }

    public void Persist(StateChannel state)
    {
        (_count, _next) = (state.Int(_count, 0, Memory), state.Int(_next, 0, Memory - 1));
        _hasStarted = state.Flag(_hasStarted);
        state.Position(_position);
        state.Finite(_descent);
        for (int age = 1; age <= _count; age++)
        {
            state.Within(Row(_steps, age), -1, 1);
            state.Finite(Row(_turns, age));
            _products[Slot(age)] = state.Real(_products[Slot(age)], 1 / Huge, Huge);
        }
    }

    private int Slot(int age) => (_next + Memory - age) % Memory;

    private Span<double> Row(double[] rows, int age) => rows.AsSpan(Slot(age) * stride, stride);
}
