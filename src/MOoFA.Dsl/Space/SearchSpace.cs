using MOoFA.Kernels;
using MOoFA.Space.Kinds;

namespace MOoFA.Space;

/// <summary>
/// The unit cube in which the searches work, so that units never matter. It hands each question about a position to
/// the <see cref="Sector"/> that holds the coordinate.
/// </summary>
internal sealed class SearchSpace
{
    private PlacedSector[] _sectors;
    private PlacedSector[] _reconciled;
    private Numbering _numbering;
    private int[] _sectorOf;
    private double[] _lower;
    private double[] _upper;
    private bool _isLinear;

    public SearchSpace(ProblemDefinition definition)
    {
        Definition = definition;
        _sectors = Layout.Of(definition);
        Dimensions = _sectors[^1].Start + _sectors[^1].Dimensions;
        Stride = Lanes.Pad(Dimensions, Lanes.Doubles);
        _isLinear = _sectors is [{ Sector: RealSector { IsLinear: true } }];
        (_sectorOf, Textures) = (new int[Dimensions], new Texture[Dimensions]);
        (_lower, _upper, SquaredLengths) = (new double[Stride], new double[Stride], new double[Stride]);
        var unordered = new List<int>();
        (_numbering, Structure) =
            (new Numbering(definition, _sectors), new Structure(definition, _sectors, Dimensions));
        for (int s = 0, d = 0; s < _sectors.Length; s++)
        {
            (Sector sector, _, int firstVariable) = _sectors[s];
            for (int i = 0; i < sector.Dimensions; i++, d++)
            {
                VariableInfo variable = definition.Variables[firstVariable + i];
                (_sectorOf[d], Textures[d]) = (s, sector.TextureOf(i));
                (_lower[d], _upper[d]) = (variable.Lower, variable.Upper);
                SquaredLengths[d] = Math.Min(sector.LengthOf(i) * sector.LengthOf(i), double.MaxValue);
                HasDiscrete |= Textures[d] != Texture.Continuous;
                if (Textures[d] == Texture.Unordered)
                {
                    unordered.Add(d);
                }
            }
        }

        Unordered = [.. unordered];
        _reconciled = Array.FindAll(
            _sectors, placed => Textures.AsSpan(placed.Start, placed.Dimensions) is [Texture.Unordered, ..]);
    }

    public ProblemDefinition Definition { get; private set; }

    public int Dimensions { get; }

    /// <summary>
    /// The length of a position, padded to whole blocks. The padding holds numbers that mean nothing.
    /// </summary>
    public int Stride { get; }

    /// <summary>One for each coordinate.</summary>
    public Texture[] Textures { get; private set; }

    /// <summary>The coordinates on which arithmetic means nothing.</summary>
    public int[] Unordered { get; private set; }

    /// <summary>
    /// The weights that turn a distance in the cube into one in the problem's units; 0 for labels and padding.
    /// </summary>
    public double[] SquaredLengths { get; private set; }

    /// <summary>The number of points; infinite if any variable is continuous.</summary>
    public double Size => _numbering.Size;

    public Structure Structure { get; private set; }

    public bool HasDiscrete { get; private set; }

    /// <summary>Whether buffers that were made for this space can serve the other.</summary>
    public bool Fits(SearchSpace other)
    {
        (ProblemDefinition a, ProblemDefinition b) = (Definition, other.Definition);
        return a.VariableCount == b.VariableCount && a.ObjectiveCount == b.ObjectiveCount
            && a.ConstraintCount == b.ConstraintCount && Dimensions == other.Dimensions
            && a.HasFlags == b.HasFlags && a.HasWholeNumbers == b.HasWholeNumbers && a.HasChoices == b.HasChoices
            && Textures.AsSpan().SequenceEqual(other.Textures) && Structure.Matches(other.Structure);
    }

    /// <summary>
    /// Turns into a space that it <see cref="Fits"/>, so that all who hold it follow the new problem.
    /// </summary>
    public void Become(SearchSpace other)
    {
        (Definition, _sectors, _sectorOf) = (other.Definition, other._sectors, other._sectorOf);
        (_lower, _upper, _isLinear, _reconciled) = (other._lower, other._upper, other._isLinear, other._reconciled);
        (Textures, Unordered, SquaredLengths) = (other.Textures, other.Unordered, other.SquaredLengths);
        (_numbering, Structure, HasDiscrete) = (other._numbering, other.Structure, other.HasDiscrete);
    }

    /// <summary>Writes 1 for each coordinate of at least that texture, and 0 for the others.</summary>
    public void Mask(Texture least, Span<double> weights)
    {
        for (int d = 0; d < Dimensions; d++)
        {
            weights[d] = Textures[d] >= least ? 1 : 0;
        }
    }

    /// <summary>Writes a position at random.</summary>
    public void Draw(RandomSource random, Span<double> position) => random.FillUniform(Dimensions, position);

    /// <summary>
    /// Writes the point at a position, and moves the position to where that point lies. It may overwrite
    /// <paramref name="values"/> up to <see cref="Stride"/>.
    /// </summary>
    public void Decode(Span<double> position, Span<double> values)
    {
        if (_isLinear)
        {
            MoveKernels.ToBounds(position, _lower, _upper, values);
            return;
        }

        foreach (PlacedSector placed in _sectors)
        {
            placed.Sector.Decode(placed.Coordinates(position), placed.Variables(values));
        }

        Definition.RestInactive(values);
    }

    public void Encode(ReadOnlySpan<double> values, Span<double> position)
    {
        foreach (PlacedSector placed in _sectors)
        {
            placed.Sector.Encode(placed.Variables(values), placed.Coordinates(position));
        }

        position[Dimensions..].Clear();
    }

    /// <summary>The first variable of a point whose value is not allowed, or -1.</summary>
    public int FindDisallowed(ReadOnlySpan<double> values)
    {
        foreach (PlacedSector placed in _sectors)
        {
            if (placed.Sector.FindDisallowed(placed.Variables(values)) is >= 0 and int index)
            {
                return placed.FirstVariable + index;
            }
        }

        return -1;
    }

    public void MoveToAllowed(Span<double> values)
    {
        foreach (PlacedSector placed in _sectors)
        {
            placed.Sector.MoveToAllowed(placed.Variables(values));
        }

        Definition.RestInactive(values);
    }

    /// <inheritdoc cref="Sector.Redraw"/>
    public void Redraw(RandomSource random, Span<double> position, int coordinate)
    {
        PlacedSector placed = _sectors[_sectorOf[coordinate]];
        placed.Sector.Redraw(random, placed.Coordinates(position), coordinate - placed.Start);
    }

    /// <inheritdoc cref="Sector.Step"/>
    public void Step(RandomSource random, Span<double> position, int coordinate, IStepLaw law)
    {
        PlacedSector placed = _sectors[_sectorOf[coordinate]];
        placed.Sector.Step(random, placed.Coordinates(position), coordinate - placed.Start, law);
    }

    /// <inheritdoc cref="Sector.Reconcile"/>
    public void Reconcile(RandomSource random, ReadOnlySpan<double> origin, Span<double> trial, IDonors donors)
    {
        foreach (PlacedSector placed in _reconciled)
        {
            placed.Sector.Reconcile(
                random, placed.Coordinates(origin), placed.Coordinates(trial), donors, placed.Start);
        }
    }

    /// <summary>A decoded position's number, below a small <see cref="Size"/>.</summary>
    public long NumberOf(ReadOnlySpan<double> position) => _numbering.NumberOf(position);

    public void MoveToNumber(long number, Span<double> position) => _numbering.MoveToNumber(number, position);
}
