using MOoFA.Kernels;
using MOoFA.Searching;

namespace MOoFA.Adaptive.Survival;

/// <summary>Fireflies, or candidates to become them, stored by column.</summary>
internal sealed class Pool
{
    public readonly Columns<double> Keys;

    /// <summary>The keys, scaled so that the non-dominated ones span [0, 1].</summary>
    public readonly Columns<float> Scaled;

    public Pool(int objectives, int capacity)
    {
        Keys = new Columns<double>(objectives, capacity);
        Scaled = new Columns<float>(objectives, capacity);
        Sources = new int[capacity];
        Violations = new double[capacity];
        Levels = new int[Keys.Stride];
        Crowding = new int[Keys.Stride];
    }

    /// <summary>The slot that holds a firefly's position, or the complement of a trial's row.</summary>
    public int[] Sources { get; }

    public double[] Violations { get; }

    /// <summary>
    /// The number of dominators. Duplicates and infeasible members have levels above any such number.
    /// </summary>
    public int[] Levels { get; }

    /// <summary>
    /// The distance to the most crowding neighbour, as a <see cref="Ranked"/>: smaller is more crowded.
    /// </summary>
    public int[] Crowding { get; }

    public int Count { get; set; }

    /// <summary>Whether all members are feasible, distinct and undominated.</summary>
    public bool IsFront => !Levels.AsSpan(0, Count).ContainsAnyExcept(0);

    /// <summary>Becomes the fireflies followed by some rows of a batch.</summary>
    public void Join(Pool swarm, Batch batch, ReadOnlySpan<double> violations, ReadOnlySpan<int> rows)
    {
        int fireflies = swarm.Count, objectives = Keys.Width;
        Count = fireflies + rows.Length;
        ReadOnlySpan<double> trialKeys = batch.Keys;
        for (int k = 0; k < objectives; k++)
        {
            swarm.Keys.Column(k, fireflies).CopyTo(Keys.Column(k, fireflies));
            Span<double> column = Keys.Column(k, Count).Slice(fireflies, rows.Length);
            for (int i = 0; i < rows.Length; i++)
            {
                column[i] = trialKeys[(rows[i] * objectives) + k];
            }
        }

        swarm.Violations.AsSpan(0, fireflies).CopyTo(Violations);
        Pick(violations, rows, Violations.AsSpan(fireflies));
        swarm.Sources.AsSpan(0, fireflies).CopyTo(Sources);
        Span<int> sources = Sources.AsSpan(fireflies, rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            sources[i] = ~rows[i];
        }
    }

    /// <summary>
    /// Becomes some members of another pool, or of itself if they ascend. Their scaled keys are not copied.
    /// </summary>
    public void Take(Pool other, ReadOnlySpan<int> members, int first = 0)
    {
        Count = first + members.Length;
        for (int k = 0; k < Keys.Width; k++)
        {
            Pick<double>(other.Keys.Column(k, other.Keys.Stride), members, Keys.Column(k, Count)[first..]);
        }

        Pick<double>(other.Violations, members, Violations.AsSpan(first));
        Pick<int>(other.Sources, members, Sources.AsSpan(first));
        Pick<int>(other.Levels, members, Levels.AsSpan(first));
        Pick<int>(other.Crowding, members, Crowding.AsSpan(first));
    }

    private static void Pick<T>(ReadOnlySpan<T> values, ReadOnlySpan<int> members, Span<T> picked)
    {
        picked = picked[..members.Length];
        for (int i = 0; i < picked.Length; i++)
        {
            picked[i] = values[members[i]];
        }
    }
}
