using MOoFA.Kernels;

namespace MOoFA.Surrogate;

/// <summary>
/// Cuts the region that a front does not dominate into boxes, one for each of its local upper bounds (Klamroth, Lacour
/// and Vanderpooten, 2015). It works on ranks: from 1 for a point's place in an objective, and 0 for no lower end.
/// </summary>
internal sealed class OpenRegion(int objectives)
{
    private const int MostBounds = 768;

    // For each bound and objective, the point that sets it; -1 for the reference point.
    private readonly int[] _setters = new int[(MostBounds + objectives) * objectives];
    private readonly int[] _parent = new int[objectives];
    private readonly int[] _boxes = new int[2 * MostBounds * objectives];
    private int _count;

    /// <summary>For each box and objective, the ranks of its lower and upper ends.</summary>
    public Span<int> Boxes => _boxes.AsSpan(0, 2 * _count * objectives);

    /// <summary>
    /// Takes each point's ranks, which differ from every other's. Where there would be too many boxes, it keeps a
    /// random few and opens their lower ends, so that they overlap but still cover much of the region.
    /// </summary>
    public void Cut(RandomSource random, ReadOnlySpan<int> ranks)
    {
        int points = ranks.Length / objectives;
        bool isWhole = true;
        _count = 1;
        Setters(0).Fill(-1);
        for (int point = 0; point < points; point++)
        {
            for (int bound = _count - 1; bound >= 0; bound--)
            {
                if (bound < _count && IsBelow(ranks, point, Setters(bound)))
                {
                    Split(ranks, point, bound);
                }

                for (; _count > MostBounds; isWhole = false)
                {
                    Remove(random.Next(_count));
                }
            }
        }

        for (int bound = 0, at = 0; bound < _count; bound++)
        {
            for (int k = 0; k < objectives; k++)
            {
                _boxes[at++] = isWhole ? Highest(ranks, Setters(bound), k, k + 1) : 0;
                _boxes[at++] = Setters(bound)[k] is >= 0 and int setter ? ranks[(setter * objectives) + k] : points + 1;
            }
        }
    }

    private Span<int> Setters(int bound) => _setters.AsSpan(bound * objectives, objectives);

    private void Remove(int bound) => Setters(--_count).CopyTo(Setters(bound));

    private bool IsBelow(ReadOnlySpan<int> ranks, int point, ReadOnlySpan<int> setters)
    {
        for (int k = 0; k < objectives; k++)
        {
            if (setters[k] >= 0 && ranks[(point * objectives) + k] >= ranks[(setters[k] * objectives) + k])
            {
                return false;
            }
        }

        return true;
    }

    private void Split(ReadOnlySpan<int> ranks, int point, int bound)
    {
        Setters(bound).CopyTo(_parent);
        Remove(bound);
        for (int k = 0; k < objectives; k++)
        {
            if (ranks[(point * objectives) + k] > Highest(ranks, _parent, k, 0))
            {
                _parent.CopyTo(Setters(_count));
                Setters(_count++)[k] = point;
            }
        }
    }

    /// <summary>The highest rank in one objective among the setters of the others, from the first on.</summary>
    private int Highest(ReadOnlySpan<int> ranks, ReadOnlySpan<int> setters, int objective, int first)
    {
        int highest = 0;
        for (int k = first; k < objectives; k++)
        {
            if (k != objective && setters[k] >= 0)
            {
                highest = Math.Max(highest, ranks[(setters[k] * objectives) + objective]);
            }
        }

        return highest;
    }
}
