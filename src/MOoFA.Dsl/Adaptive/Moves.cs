using System.Runtime.CompilerServices;
using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Adaptive;

internal enum Move
{
    Attraction,
    SparseFlight,
    Exchange,
    SparseDifference,
    Gap,
    Edge,
}

/// <summary>The ways in which a firefly makes a trial.</summary>
internal sealed class Moves(Run run, Swarm swarm, EdgeMemory edges)
{
    private readonly RandomSource _random = run.Random;
    private readonly int _dimensions = run.Space.Dimensions;
    private bool _isLocal;

    /// <summary>Writes a trial, and returns the firefly that it started from.</summary>
    [MethodImpl(Lanes.Hot)]
    public int Make(Move move, double progress, Span<double> trial)
    {
        int mover = swarm.Brightest(_random, move == Move.Gap ? 4 : 2);
        _isLocal = move == Move.Gap || (move is Move.Attraction or Move.SparseDifference && _random.Chance(0.5));
        if (_isLocal)
        {
            swarm.FindNeighbours(mover);
        }

        ReadOnlySpan<double> x = swarm.Position(mover);
        switch (move)
        {
            case Move.Attraction:
                MoveKernels.AddDifference(x, 0.5 * _random.NextUnit(), swarm.Position(swarm.Brighter(Partner(), Partner())), x, trial);
                MoveKernels.AddDifference(trial, 0.2 + (0.7 * _random.NextUnit()), swarm.Position(Partner()), swarm.Position(Partner()), trial);
                break;
            case Move.SparseFlight:
                x.CopyTo(trial);
                double scale = Math.Exp(2.302585 * (-0.5 - (2.5 * _random.NextUnit() * (0.4 + (0.6 * progress)))));
                do
                {
                    trial[_random.Next(_dimensions)] += scale * _random.NextCauchy();
                }
                while (_random.Chance(0.33));
                break;
            case Move.Exchange:
                MoveKernels.Exchange(_random, 0.03, x, swarm.Position(Partner()), trial);
                if (_random.Chance(0.5))
                {
                    trial[_random.Next(_dimensions)] += 0.03 * _random.NextCauchy();
                }

                break;
            case Move.SparseDifference:
                x.CopyTo(trial);
                ReadOnlySpan<double> y = swarm.Position(Partner()), a = swarm.Position(Partner()), b = swarm.Position(Partner());
                double weight = _random.Chance(0.3) ? 1 : 0.5;
                for (int changes = 1 + (int)(_random.NextUnit() * (1 + (0.2 * _dimensions))); changes > 0; changes--)
                {
                    int d = _random.Next(_dimensions);
                    trial[d] = y[d] + (weight * (a[d] - b[d]));
                }

                break;
            case Move.Gap:
                ReadOnlySpan<double> near = swarm.Position(swarm.Neighbour(_random, 6));
                MoveKernels.AddDifference(x, (1.5 * _random.NextUnit()) - 0.5, near, x, trial);
                MoveKernels.AddCauchy(_random, 0.2 * (0.5 - (0.49 * progress)), near, x, trial);
                break;
            default:
                int edge = _random.Next(edges.Edges), count = edges.CountOf(edge);
                int p = _random.Next(count), q = _random.Next(count), r = _random.Next(count), s = (r + 1 + _random.Next(count - 1)) % count;
                x = edges.Position(edge, edges.IsBetter(edge, p, q) ? p : q);
                (r, s) = edges.IsBetter(edge, r, s) ? (r, s) : (s, r);
                MoveKernels.AddDifference(x, 0.5 + _random.NextUnit(), edges.Position(edge, r), edges.Position(edge, s), trial);
                break;
        }

        foreach (int d in run.Space.Choices)
        {
            if (trial[d] != x[d])
            {
                trial[d] = move == Move.SparseFlight ? _random.NextUnit() : _random.Chance(0.5) ? x[d] : swarm.Position(Partner())[d];
            }
        }

        MoveKernels.ReturnToCube(_random, x, trial);
        if (trial[.._dimensions].SequenceEqual(x[.._dimensions]))
        {
            run.Space.Redraw(_random, trial, _random.Next(_dimensions));
        }

        return mover;
    }

    [MethodImpl(Lanes.Inline)]
    private int Partner() => _isLocal ? swarm.Neighbour(_random, swarm.Count < 48 ? 2 : 1) : _random.Next(swarm.Count);
}
