using System.Runtime.CompilerServices;
using MOoFA.Checkpoints;
using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Adaptive;

/// <summary>The best feasible points so far in each objective, from which the ends of the front are pushed outward.</summary>
internal sealed class EdgeMemory
{
    public const int Depth = 16;

    private const double TieBreak = 0.001;
    private const int MostStoredValues = 1 << 24;

    private readonly int _objectives;
    private readonly int _stride;
    private readonly double[] _positions;
    private readonly double[] _keys;
    private readonly double[] _scores;
    private readonly int[] _counts;

    public EdgeMemory(int objectives, int stride)
    {
        (_objectives, _stride) = (objectives, stride);
        Edges = Math.Min(objectives, MostStoredValues / (Depth * stride));
        _positions = new double[Edges * Depth * stride];
        _keys = new double[Edges * Depth * objectives];
        _scores = new double[Edges * Depth];
        _counts = new int[Edges];
    }

    public int Edges { get; }

    public int CountOf(int edge) => _counts[edge];

    public Span<double> Position(int edge, int point) => _positions.AsSpan(((edge * Depth) + point) * _stride, _stride);

    public bool IsBetter(int edge, int a, int b) => _scores[(edge * Depth) + a] < _scores[(edge * Depth) + b];

    public void Clear() => Array.Clear(_counts);

    [MethodImpl(Lanes.Hot)]
    public void Update(Batch batch, Survival scaling)
    {
        for (int edge = 0; edge < Edges; edge++)
        {
            Span<double> scores = _scores.AsSpan(edge * Depth, Depth);
            for (int point = 0; point < Depth; point++)
            {
                scores[point] = point < _counts[edge] ? Score(edge, Key(edge, point), scaling) : double.PositiveInfinity;
            }

            int worst = Worst(scores);
            double ideal = scaling.Ideal[edge], scale = scaling.Scales[edge];
            for (int row = 0; row < batch.Count; row++)
            {
                // The tie-break is never negative, so the objective alone rules out nearly every trial.
                if (!((batch.Key(row)[edge] - ideal) * scale >= scores[worst]) && batch.Violations[row] == 0
                    && Score(edge, batch.Key(row), scaling) is double score && score < scores[worst] && !scores.Contains(score))
                {
                    batch.Key(row).CopyTo(Key(edge, worst));
                    batch.Position(row).CopyTo(Position(edge, worst));
                    (scores[worst], _counts[edge]) = (score, Math.Max(_counts[edge], worst + 1));
                    worst = Worst(scores);
                }
            }
        }
    }

    public void Save(StateWriter writer)
    {
        for (int edge = 0; edge < Edges; edge++)
        {
            writer.Write(_counts[edge]);
            for (int point = 0; point < _counts[edge]; point++)
            {
                writer.Write(_scores[(edge * Depth) + point]);
                writer.Write<double>(Key(edge, point));
                writer.Write<double>(Position(edge, point));
            }
        }
    }

    public void Restore(StateReader reader)
    {
        for (int edge = 0; edge < Edges; edge++)
        {
            _counts[edge] = reader.ReadInt(0, Depth);
            for (int point = 0; point < _counts[edge]; point++)
            {
                _scores[(edge * Depth) + point] = reader.Read<double>();
                reader.ReadFinite(Key(edge, point));
                reader.ReadPosition(Position(edge, point));
            }
        }
    }

    [MethodImpl(Lanes.Inline)]
    private static int Worst(ReadOnlySpan<double> scores)
    {
        int worst = 0;
        for (int point = 1; point < scores.Length; point++)
        {
            worst = scores[point] > scores[worst] ? point : worst;
        }

        return worst;
    }

    [MethodImpl(Lanes.Inline)]
    private static double Score(int edge, ReadOnlySpan<double> key, Survival scaling)
    {
        double score = 0;
        for (int k = 0; k < key.Length; k++)
        {
            score += (key[k] - scaling.Ideal[k]) * scaling.Scales[k] * (k == edge ? 1 : TieBreak);
        }

        return score;
    }

    private Span<double> Key(int edge, int point) => _keys.AsSpan(((edge * Depth) + point) * _objectives, _objectives);
}
