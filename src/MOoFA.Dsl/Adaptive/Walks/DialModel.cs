using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// What turning each dial does to the objectives and to the limits. A limit is a constraint, or a declared sum, whose
/// effects are known from the start.
/// </summary>
internal sealed class DialModel
{
    public const int MostEffects = 1 << 22;

    private const int MostPieces = 16;
    private const int MostLabels = 256;
    private const int LongestLearnt = 512;
    private const double InheritedDoubt = 0.3;

    private readonly SearchSpace _space;
    private readonly int _sums;
    private readonly double[] _walked;
    private readonly Terms _step = new(LongestLearnt);

    public DialModel(SearchSpace space, int[] coordinates)
    {
        (_space, Coordinates, Objectives) = (space, coordinates, space.Definition.ObjectiveCount);
        int room = MostEffects / coordinates.Length;
        _sums = Objectives + space.Structure.Sums.Length <= room ? space.Structure.Sums.Length : 0;
        Constraints = Objectives + _sums + space.Definition.ConstraintCount <= room
            ? space.Definition.ConstraintCount
            : 0;
        room = Math.Max(1, room / (Objectives + Limits));
        Dials = new Dial[space.Dimensions];
        bool[] isSummed = new bool[space.Dimensions];
        Array.ForEach(space.Structure.Sums, sum => Array.Fill(isSummed, true, sum.Start, sum.Length));
        int features = 0;
        foreach (int d in coordinates)
        {
            bool isLabel = space.Textures[d] == Texture.Unordered;
            int most = isLabel ? MostLabels : space.Textures[d] == Texture.Continuous && !isSummed[d] ? 1 : MostPieces;
            Dials[d] = new Dial(space.Structure.Cells[d], isLabel, features, Math.Min(room, most));
            features += Dials[d].Features;
        }

        (Twins, _walked) = (new Twins(space.Structure), new double[space.Dimensions]);
        Effects = new EffectModel(features, Objectives + Constraints, _sums);
        (LimitsOf, DialsOf) = (new BitRows(space.Dimensions, Limits), new BitRows(Limits, space.Dimensions));
    }

    /// <summary>The coordinates that are dials.</summary>
    public int[] Coordinates { get; }

    /// <summary>By coordinate.</summary>
    public Dial[] Dials { get; }

    public EffectModel Effects { get; }

    public Twins Twins { get; }

    public int Objectives { get; }

    /// <summary>The number of constraints that are modelled: all, or none if they would not fit.</summary>
    public int Constraints { get; }

    /// <summary>The constraints, and then the sums.</summary>
    public int Limits => Constraints + _sums;

    /// <summary>The limits that each coordinate is known to touch.</summary>
    public BitRows LimitsOf { get; }

    /// <summary>The coordinates that are known to touch each limit.</summary>
    public BitRows DialsOf { get; }

    public void Reset()
    {
        Twins.Reset();
        Forget();
    }

    private void Forget()
    {
        Effects.Reset();
        LimitsOf.Clear();
        DialsOf.Clear();
        for (int limit = Constraints; limit < Limits; limit++)
        {
            Stretch sum = _space.Structure.Sums[limit - Constraints];
            double longest = double.Epsilon;
            for (int d = sum.Start; d < sum.End; d++)
            {
                longest = Math.Max(longest, Dials[d].Piece * _space.Structure.Lengths[d]);
            }

            for (int d = sum.Start; d < sum.End; d++)
            {
                Link(d, limit);
                for (int piece = 0; piece < Dials[d].Features; piece++)
                {
                    Effects.EffectsOf(Dials[d].FirstFeature + piece)[Objectives + limit] =
                        Dials[d].Piece * _space.Structure.Lengths[d] / longest;
                }
            }
        }
    }

    /// <summary>Adds the terms of turning one dial of a position.</summary>
    public void AddTerms(ReadOnlySpan<double> position, int d, double to, Terms terms)
    {
        if (!Twins.IsOff(d, position))
        {
            Dials[d].AddTerms(position[d], to, terms);
        }

        for (int twin = Twins.Next(d); twin != d; twin = Twins.Next(twin))
        {
            if (Twins.SwitchOf(twin) == d && to != position[d])
            {
                (double bottom, double at) = (Dials[twin].Snap(0), position[twin]);
                Dials[twin].AddTerms(to > 0.5 ? bottom : at, to > 0.5 ? at : bottom, terms);
            }
        }
    }

    /// <summary>Fits the model to a step that turned a few dials. Returns false if it had to start afresh.</summary>
    public bool Learn(
        ReadOnlySpan<double> from, ReadOnlySpan<double> to, ReadOnlySpan<int> turned, ReadOnlySpan<double> changes)
    {
        if (turned is [int only] && Twins.IsOff(only, from) && changes.ContainsAnyExcept(0))
        {
            Twins.DropSwitches(only);
            Forget();
            return false;
        }

        Describe(from, to, turned);
        if (_step.IsTooLong)
        {
            return true;
        }

        Effects.Learn(_step.All, changes);
        foreach (int d in turned)
        {
            if (!Twins.IsOff(d, to))
            {
                int reached = Dials[d].FeatureAt(to[d], above: to[d] < from[d]);
                LinkByEffects(d, reached);
                if (!Dials[d].IsLabel && Dials[d].Features > 1)
                {
                    int left = Dials[d].FeatureAt(from[d], above: to[d] > from[d]);
                    Extend(Dials[d], Math.Max(left, reached), 1);
                    Extend(Dials[d], Math.Min(left, reached), -1);
                }
            }
        }

        return true;
    }

    public void Persist(StateChannel state)
    {
        Twins.Persist(state);
        Effects.Persist(state);
        LimitsOf.Persist(state);
        DialsOf.Persist(state);
    }

    private void Describe(ReadOnlySpan<double> from, ReadOnlySpan<double> to, ReadOnlySpan<int> turned)
    {
        _step.Clear();
        foreach (int d in turned)
        {
            for (int twin = d, left = Twins.Most; left > 0; twin = Twins.Next(twin), left--)
            {
                _walked[twin] = from[twin];
            }
        }

        // A twin turns while its switch is off, where it can, so that no term comes twice.
        for (int pass = 0; pass < 3; pass++)
        {
            foreach (int d in turned)
            {
                if (pass == (Twins.SwitchOf(d) == d ? 1 : Twins.IsOff(d, from) ? 0 : 2))
                {
                    AddTerms(_walked, d, to[d], _step);
                    _walked[d] = to[d];
                }

                if (pass == 0 && Dials[d].IsLabel && IsUnseen(d))
                {
                    // Only differences between labels count, so the first one met is the zero.
                    Effects.DoubtOf(Dials[d].FeatureAt(from[d], true)) = 1e-6;
                }
            }
        }
    }

    private void LinkByEffects(int d, int feature)
    {
        ReadOnlySpan<double> effects = Effects.EffectsOf(feature).Slice(Objectives, Constraints);
        for (int c = 0; c < effects.Length; c++)
        {
            // Anything smaller is rounding.
            if (effects[c] != 0 && Math.Abs(effects[c]) > 1e-9 * Effects.UsualEffect(Objectives + c))
            {
                Link(d, c);
                Link(Twins.SwitchOf(d), c);
            }
        }
    }

    private bool IsUnseen(int d)
    {
        int seen = 0;
        for (int label = 0; label < Dials[d].Features; label++)
        {
            seen += Effects.DoubtOf(Dials[d].FirstFeature + label) < 1 ? 1 : 0;
        }

        return seen == 0;
    }

    /// <summary>Until a piece has been seen, it is taken to be like the nearest one that has.</summary>
    private void Extend(in Dial dial, int feature, int direction)
    {
        ReadOnlySpan<double> effects = Effects.EffectsOf(feature)[..(Objectives + Constraints)];
        for (int next = feature + direction;
            (uint)(next - dial.FirstFeature) < dial.Features && Effects.DoubtOf(next) is var doubt
                && (doubt == 1 || doubt == InheritedDoubt);
            next += direction)
        {
            effects.CopyTo(Effects.EffectsOf(next));
            Effects.DoubtOf(next) = InheritedDoubt;
        }
    }

    private void Link(int d, int limit)
    {
        LimitsOf.Add(d, limit);
        DialsOf.Add(limit, d);
    }
}
