using MOoFA.Kernels;

namespace MOoFA.Adaptive.Scouts;

/// <summary>Picks the better half of a generation, and weights it by the logarithm of its rank.</summary>
internal sealed class Ranking
{
    // Up to here, counting the better samples is faster than sorting.
    private const int MostCounted = 64;

    private int[] _order = [];
    private double[] _weights = [];
    private double[] _logHalves = [];
    private int _knownHalves;
    private int _parents;

    public ReadOnlySpan<int> Parents => _order.AsSpan(0, _parents);

    /// <summary>One for each parent, with a sum of 1.</summary>
    public ReadOnlySpan<double> Weights => _weights.AsSpan(0, _parents);

    /// <summary>The effective number of parents.</summary>
    public double Mass { get; private set; }

    public void Reserve(int samples) => (_order, _weights, _logHalves) =
        (Buffers.Grow(_order, samples), Buffers.Grow(_weights, samples / 2), Buffers.Grow(_logHalves, samples + 1));

    /// <summary>The parents, followed by one more number.</summary>
    public ReadOnlySpan<int> ParentsAnd(int last)
    {
        _order[_parents] = last;
        return _order.AsSpan(0, _parents + 1);
    }

    /// <summary>Ranks the lowest score first, and may reorder the scores.</summary>
    public void Rank(Span<double> scores)
    {
        for (int sample = 0; sample < scores.Length; sample++)
        {
            _order[scores.Length > MostCounted ? sample : CountBetter(scores, sample)] = sample;
        }

        if (scores.Length > MostCounted)
        {
            scores.Sort(_order.AsSpan(0, scores.Length));
        }

        if (_parents != scores.Length / 2)
        {
            _parents = scores.Length / 2;
            Weigh();
        }
    }

    private static int CountBetter(ReadOnlySpan<double> scores, int sample)
    {
        (int better, double own) = (0, scores[sample]);
        foreach (double earlier in scores[..sample])
        {
            better += earlier <= own ? 1 : 0;
        }

        foreach (double later in scores[(sample + 1)..])
        {
            better += later < own ? 1 : 0;
        }

        return better;
    }

    private void Weigh()
    {
        for (; _knownHalves <= 2 * _parents; _knownHalves++)
        {
            _logHalves[_knownHalves] = PortableMath.Log((_knownHalves + 1) / 2.0);
        }

        double top = _logHalves[2 * _parents], sum = 0, squares = 0;
        for (int rank = 0; rank < _parents; rank++)
        {
            sum += _weights[rank] = top - _logHalves[(2 * rank) + 1];
        }

        for (int rank = 0; rank < _parents; rank++)
        {
            _weights[rank] /= sum;
            squares += _weights[rank] * _weights[rank];
        }

        Mass = 1 / squares;
    }
}
