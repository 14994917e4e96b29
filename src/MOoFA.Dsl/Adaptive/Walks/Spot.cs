using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>An evaluated position, as a view of a batch's row or of a <see cref="Spot"/>.</summary>
internal readonly ref struct Sighting(
    ReadOnlySpan<double> position, ReadOnlySpan<double> key, ReadOnlySpan<double> constraints, double violation)
{
    public ReadOnlySpan<double> Position { get; } = position;

    public ReadOnlySpan<double> Key { get; } = key;

    public ReadOnlySpan<double> Constraints { get; } = constraints;

    public double Violation { get; } = violation;

    public static Sighting Of(Batch batch, int row) =>
        new(batch.Position(row), batch.Key(row), batch.Outputs(row)[batch.Key(row).Length..], batch.Violations[row]);
}

/// <summary>A kept copy of an evaluated position. It is empty while its violation is infinite.</summary>
internal sealed class Spot(int stride, int objectives, int constraints)
{
    public double[] Position { get; } = new double[stride];

    public double[] Key { get; } = new double[objectives];

    public double[] Constraints { get; } = new double[constraints];

    public double Violation { get; private set; }

    public bool IsEmpty => double.IsPositiveInfinity(Violation);

    public Sighting View => new(Position, Key, Constraints, Violation);

    public void Clear() => Violation = double.PositiveInfinity;

    public void Take(Sighting other)
    {
        other.Position.CopyTo(Position);
        other.Key.CopyTo(Key);
        other.Constraints.CopyTo(Constraints);
        Violation = other.Violation;
    }

    public void Persist(StateChannel state)
    {
        Violation = state.Real(Violation, 0, double.PositiveInfinity);
        if (!IsEmpty)
        {
            state.Position(Position);
            state.Finite(Key);
            state.Raw<double>(Constraints);
        }
    }
}
