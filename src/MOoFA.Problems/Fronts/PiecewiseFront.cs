namespace MOoFA.Problems;

/// <summary>
/// A front in two objectives that may break into many arcs and lone points. Unlike a <see cref="Polyline"/>, it keeps
/// the ends of every piece, and takes each point from the curve itself and never from a chord.
/// </summary>
internal sealed class PiecewiseFront
{
    private const double Step = 2e-4;
    private const double SmallestGap = 10 * Step;
    private const int FirstIntervals = 512;

    private readonly Func<double, double[]?> _curve;
    private readonly List<Piece> _pieces = [];

    /// <param name="curve">The objectives at a position, or null where there are none.</param>
    /// <param name="end">The last position. The first is 0.</param>
    /// <param name="lonePositions">Positions of optimal points that tracing would step over.</param>
    public PiecewiseFront(Func<double, double[]?> curve, double end, IEnumerable<double> lonePositions)
    {
        _curve = curve;
        double[]? Marked(double position) => curve(position) is { } f ? [f[0], f[1], position] : null;
        Vertex[] front = NonDominated(Polyline.Trace(t => Marked(t * end), Step, FirstIntervals)
            .Concat(lonePositions.Select(Marked).OfType<double[]>())
            .OrderBy(point => point[2])
            .Select((point, order) => new Vertex(point[0], point[1], point[2], order)));
        (double width, double height) = (front[^1].F1 - front[0].F1, front[0].F2 - front[^1].F2);
        double Length(Vertex from, Vertex to) => double.Hypot((to.F1 - from.F1) / width, (to.F2 - from.F2) / height);
        List<List<Vertex>> runs = [[front[0]]];
        foreach ((Vertex from, Vertex to) in front.Zip(front.Skip(1)))
        {
            if (Math.Abs(to.Order - from.Order) != 1 || Length(from, to) >= SmallestGap)
            {
                runs.Add([]);
            }

            runs[^1].Add(to);
        }

        foreach (List<Vertex> run in runs)
        {
            DropIfPastTurn(run, 0, 1);
            DropIfPastTurn(run, ^1, ^2);
            List<double> distances = [0];
            foreach (double length in run.Zip(run.Skip(1), Length))
            {
                distances.Add(distances[^1] + length);
            }

            _pieces.Add(new Piece(run, distances));
        }
    }

    /// <summary>The ends of the pieces, and the rest of the points shared among the pieces by length.</summary>
    public IEnumerable<double[]> Sample(int count)
    {
        Vertex[] ends = [.. _pieces.SelectMany(piece => new[] { piece.Vertices[0], piece.Vertices[^1] }).Distinct()];
        return count <= ends.Length
            ? Polyline.Shares(count).Select(share => ends[(int)Math.Round(share * (ends.Length - 1))].Objectives)
            : ends.Select(vertex => vertex.Objectives).Concat(Inner(count - ends.Length));
    }

    private static Vertex[] NonDominated(IEnumerable<Vertex> vertices)
    {
        List<Vertex> front = [];
        foreach (Vertex vertex in vertices.OrderBy(vertex => vertex.F1).ThenBy(vertex => vertex.F2))
        {
            if (front.Count == 0 || vertex.F2 < front[^1].F2)
            {
                front.Add(vertex);
            }
        }

        return [.. front];
    }

    /// <summary>Where an arc ends by turning back, its last vertex may lie just beyond the turn.</summary>
    private void DropIfPastTurn(List<Vertex> run, Index end, Index neighbour)
    {
        if (run.Count > 1
            && _curve(double.Lerp(run[end].Position, run[neighbour].Position, 0.01)) is [double f1, double f2]
            && f1 <= run[end].F1
            && f2 <= run[end].F2)
        {
            run.RemoveAt(end.GetOffset(run.Count));
        }
    }

    private IEnumerable<double[]> Inner(int count)
    {
        double total = _pieces.Sum(piece => piece.Length);
        (double passed, int placed) = (0, 0);
        foreach (Piece piece in _pieces)
        {
            passed += piece.Length;
            int share = (int)Math.Round(count * passed / total) - placed;
            placed += share;
            for (int i = 1; i <= share; i++)
            {
                yield return At(piece, piece.Length * i / (share + 1));
            }
        }
    }

    private double[] At(Piece piece, double distance)
    {
        int found = piece.Distances.BinarySearch(distance);
        int after = found < 0 ? ~found : found;
        (Vertex from, Vertex to) = (piece.Vertices[after - 1], piece.Vertices[after]);
        double weight = (distance - piece.Distances[after - 1]) / (piece.Distances[after] - piece.Distances[after - 1]);
        return _curve(double.Lerp(from.Position, to.Position, weight)) ?? to.Objectives;
    }

    /// <summary>A traced point, and its place among them all in order of position.</summary>
    private readonly record struct Vertex(double F1, double F2, double Position, int Order)
    {
        public double[] Objectives => [F1, F2];
    }

    private sealed record Piece(List<Vertex> Vertices, List<double> Distances)
    {
        public double Length => Distances[^1];
    }
}
