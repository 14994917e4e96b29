using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.Space.Kinds;

namespace MOoFA.Surrogate;

/// <summary>The moves of the fireflies that search the models, and the box that holds them.</summary>
internal sealed class Moves(SearchSpace space, RandomSource random) : IStepLaw
{
    private readonly int[] _free = new int[space.Dimensions];
    private int _freeCount;

    public double[] Lower { get; } = new double[space.Dimensions];

    public double[] Upper { get; } = new double[space.Dimensions];

    public double Scale { get; private set; }

    public double NextStep() => Scale * 2 * (random.NextUnit() - random.NextUnit());

    /// <summary>Opens the whole cube.</summary>
    public void Release()
    {
        for (_freeCount = 0; _freeCount < _free.Length; _freeCount++)
        {
            (_free[_freeCount], Lower[_freeCount], Upper[_freeCount]) = (_freeCount, 0, 1);
        }
    }

    /// <summary>Keeps the coordinates that have fine steps within a radius of a position.</summary>
    public void Surround(ReadOnlySpan<double> centre, double radius)
    {
        for (int d = 0; d < _free.Length; d++)
        {
            double reach = space.Textures[d] >= Texture.Fine ? radius : 1;
            (Lower[d], Upper[d]) = (Math.Max(0, centre[d] - reach), Math.Min(1, centre[d] + reach));
        }
    }

    /// <summary>Holds the coordinates in which two different positions agree.</summary>
    public void HoldCommon(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        int count = 0;
        for (int d = 0; d < _free.Length; d++)
        {
            if (a[d] == b[d])
            {
                Lower[d] = Upper[d] = a[d];
            }
            else
            {
                _free[count++] = d;
            }
        }

        _freeCount = Math.Max(1, count);
    }

    /// <summary>A position anywhere, and as often on the cube's faces, where extremes tend to lie.</summary>
    public void Draw(Span<double> trial)
    {
        space.Draw(random, trial);
        double stretch = 1 << random.Next(4);
        for (int d = 0; d < _free.Length; d++)
        {
            trial[d] = Math.Clamp(0.5 + ((trial[d] - 0.5) * stretch), 0, 1);
        }
    }

    /// <summary>Moves along the line to a goal, or takes some of its coordinates.</summary>
    public void Approach(Span<double> trial, ReadOnlySpan<double> goal)
    {
        double share = 1.25 * random.NextUnit();
        bool copies = random.Chance(0.3);
        foreach (int d in _free.AsSpan(0, _freeCount))
        {
            double moved = !copies && space.Textures[d] != Texture.Unordered
                ? trial[d] + (share * (goal[d] - trial[d]))
                : random.Chance(share) ? goal[d] : trial[d];
            trial[d] = Math.Clamp(moved, Lower[d], Upper[d]);
        }
    }

    /// <summary>Changes a coordinate by a step of any size, and then another with some chance, and so on.</summary>
    public void Wander(Span<double> trial, double persistence, int octaves = 7)
    {
        Scale = 0.6 / (1 << random.Next(octaves));
        do
        {
            int d = _free[random.Next(_freeCount)];
            if (random.Chance(0.2))
            {
                space.Redraw(random, trial, d);
            }
            else
            {
                space.Step(random, trial, d, this);
            }

            trial[d] = Math.Clamp(trial[d], Lower[d], Upper[d]);
        }
        while (random.Chance(persistence));
    }
}
