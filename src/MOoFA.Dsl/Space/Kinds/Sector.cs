using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>
/// Neighbouring variables of one kind, and their coordinates in the unit cube. Each kind is a subclass, and only it
/// knows how its values are drawn, changed and compared. Every span here is the sector's own part of a position or of
/// a point, and every index counts from the sector's start.
/// </summary>
internal abstract class Sector(int variables)
{
    /// <summary>The number of variables.</summary>
    public int Length { get; } = variables;

    /// <summary>The number of coordinates.</summary>
    public virtual int Dimensions => Length;

    /// <summary>The number of different values of the sector as a whole; infinite if it is continuous.</summary>
    public abstract double Size { get; }

    /// <summary>What a search may assume of one coordinate.</summary>
    public abstract Texture TextureOf(int index);

    /// <summary>The number of equal cells that a coordinate is cut into; 0 if it is not cut so.</summary>
    public virtual long CellsOf(int index) => 0;

    /// <summary>A coordinate's length in the problem's own units; in natural logarithms on a log scale.</summary>
    public abstract double LengthOf(int index);

    /// <summary>Writes the values at a position, and moves that to the one position which stands for them.</summary>
    public abstract void Decode(Span<double> position, Span<double> values);

    /// <summary>Writes the position of allowed values.</summary>
    public abstract void Encode(ReadOnlySpan<double> values, Span<double> position);

    /// <summary>The first variable whose value is not allowed, or -1.</summary>
    public abstract int FindDisallowed(ReadOnlySpan<double> values);

    /// <summary>Replaces values by the nearest allowed ones.</summary>
    public abstract void MoveToAllowed(Span<double> values);

    /// <summary>Gives one coordinate another value.</summary>
    public abstract void Redraw(RandomSource random, Span<double> position, int index);

    /// <summary>Changes one coordinate: by a step of the law where such steps mean something.</summary>
    public virtual void Step(RandomSource random, Span<double> position, int index, IStepLaw law) =>
        Redraw(random, position, index);

    /// <summary>Makes sense of a trial that arithmetic on whole positions has made from an origin.</summary>
    public virtual void Reconcile(
        RandomSource random, ReadOnlySpan<double> origin, Span<double> trial, IDonors donors, int start)
    {
    }

    /// <summary>The number, below a finite <see cref="Size"/>, of the values at a position.</summary>
    public virtual long NumberOf(ReadOnlySpan<double> position) => throw new NotSupportedException();

    /// <summary>The inverse of <see cref="NumberOf"/>.</summary>
    public virtual void MoveToNumber(long number, Span<double> position) => throw new NotSupportedException();
}
