using MOoFA.Kernels;

namespace MOoFA.Space.Kinds;

/// <summary>
/// Whole numbers, flags or reals with a step, that have a sum: a fixed number of steps, shared among the elements.
/// </summary>
internal sealed class GridSumSector : DiscreteSector
{
    private readonly long _steps;

    // The most steps that each element can take.
    private readonly long[] _tops;
    private readonly long[] _levels;
    private readonly Compositions _compositions;

    public GridSumSector(VariableInfo[] variables)
        : base(variables)
    {
        // The resting values are known to have the sum.
        _steps = variables.Select((variable, i) => Ladders[i].NearestLevel(variable.InactiveValue)).Sum();
        _tops = Array.ConvertAll(Ladders, ladder => Math.Min(ladder.Levels - 1, _steps));
        _levels = new long[Length];
        _compositions = new Compositions(_tops, _steps);
    }

    public override double Size => _compositions.Count;

    public override Texture TextureOf(int index) => GridSector.TextureOfLevels(_tops[index] + 1);

    public override long CellsOf(int index) => _tops[index] + 1;

    /// <summary>In steps, which all elements have in common.</summary>
    public override double LengthOf(int index) => _tops[index] + 1;

    public override void Decode(Span<double> position, Span<double> values)
    {
        ReadLevels(position);
        Balance();
        WritePosition(position);
        WriteValues(values);
    }

    public override void Encode(ReadOnlySpan<double> values, Span<double> position)
    {
        ReadValues(values);
        WritePosition(position);
    }

    public override void MoveToAllowed(Span<double> values)
    {
        ReadValues(values);
        Balance();
        WriteValues(values);
    }

    public override void Redraw(RandomSource random, Span<double> position, int index) =>
        Transfer(random, position, index, random.Chance(0.75) ? 1 : 1 + (long)(random.NextUnit() * _tops[index]));

    public override void Step(RandomSource random, Span<double> position, int index, IStepLaw law) =>
        Transfer(random, position, index, 1 + (long)(Math.Min(Math.Abs(law.NextStep()), 1) * _tops[index]));

    public override long NumberOf(ReadOnlySpan<double> position)
    {
        ReadLevels(position);
        Balance();
        return _compositions.NumberOf(_levels);
    }

    public override void MoveToNumber(long number, Span<double> position)
    {
        _compositions.Write(number, _levels);
        WritePosition(position);
    }

    private long LevelAt(ReadOnlySpan<double> position, int i) =>
        Math.Clamp((long)(position[i] * (_tops[i] + 1)), 0, _tops[i]);

    private double CentreOf(long level, int i) => (level + 0.5) / (_tops[i] + 1);

    private void ReadLevels(ReadOnlySpan<double> position)
    {
        for (int i = 0; i < Length; i++)
        {
            _levels[i] = LevelAt(position, i);
        }
    }

    private void ReadValues(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < Length; i++)
        {
            _levels[i] = Math.Min(Ladders[i].NearestLevel(values[i]), _tops[i]);
        }
    }

    private void WritePosition(Span<double> position)
    {
        for (int i = 0; i < Length; i++)
        {
            position[i] = CentreOf(_levels[i], i);
        }
    }

    private void WriteValues(Span<double> values)
    {
        for (int i = 0; i < Length; i++)
        {
            values[i] = Ladders[i].ValueOf(_levels[i]);
        }
    }

    /// <summary>Moves up to that many steps between an element and another, in either direction.</summary>
    private void Transfer(RandomSource random, Span<double> position, int index, long steps)
    {
        long level = LevelAt(position, index);
        bool rises = level == 0 || (level < _tops[index] && random.Chance(0.5));
        long wanted = rises ? Math.Min(steps, _tops[index] - level) : -Math.Min(steps, level);
        (int other, int stride) = Tour(random.NextBits());
        for (int tried = 0; tried < Length; tried++, other = (other + stride) % Length)
        {
            long theirs = LevelAt(position, other), moved = Math.Clamp(wanted, theirs - _tops[other], theirs);
            if (other != index && moved != 0)
            {
                (position[index], position[other]) = (CentreOf(level + moved, index), CentreOf(theirs - moved, other));
                return;
            }
        }
    }

    /// <summary>
    /// Shares the missing steps evenly. Who gets the odd ones depends on the levels, and favours nobody.
    /// </summary>
    private void Balance()
    {
        (long missing, ulong hash) = (_steps, 0);
        foreach (long level in _levels)
        {
            (missing, hash) = (missing - level, (hash * 31) + (ulong)level);
        }

        while (missing != 0)
        {
            int free = 0;
            for (int i = 0; i < Length; i++)
            {
                free += _levels[i] != (missing > 0 ? _tops[i] : 0) ? 1 : 0;
            }

            long share = Math.Max(1, Math.Abs(missing) / free) * Math.Sign(missing);
            (int at, int stride) = Tour(SplitMix64.Next(ref hash));
            for (int visited = 0; missing != 0 && visited < Length; visited++, at = (at + stride) % Length)
            {
                long level = Math.Clamp(_levels[at] + share, 0, _tops[at]);
                (missing, _levels[at]) = (missing - (level - _levels[at]), level);
            }
        }
    }

    /// <summary>A start and a stride that visit every element once.</summary>
    private (int Start, int Stride) Tour(ulong bits)
    {
        int stride = 1 + (int)((bits >> 32) % (uint)Length);
        while (!AreCoprime(stride, Length))
        {
            stride++;
        }

        return ((int)((uint)bits % (uint)Length), stride);

        static bool AreCoprime(int a, int b) => b == 0 ? a == 1 : AreCoprime(b, a % b);
    }
}
