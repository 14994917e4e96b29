using System.Runtime.CompilerServices;
using MOoFA.Checkpoints;
using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Adaptive;

/// <summary>The default search: one trial for each firefly, by the moves that have been working, then survival.</summary>
internal sealed class AdaptiveSearch : ISearch
{
    private const int LargestSwarm = 160;
    private const int Chosen = (int)Move.Edge;

    private readonly Run _run;
    private readonly Swarm _swarm;
    private readonly EdgeMemory _edges;
    private readonly Moves _moves;
    private readonly int[] _moveOf;
    private readonly int[] _places;
    private readonly double[] _rewards = new double[Chosen];
    private readonly double[] _tries = new double[Chosen];
    private readonly Columns<double> _negatedFront;
    private bool _isFounded;

    public AdaptiveSearch(Run run)
    {
        _run = run;
        LargestBatch = run.Settings.Options.PopulationSize ?? LargestSwarm;
        _swarm = new Swarm(run.Definition.ObjectiveCount, run.Space.Stride, LargestBatch);
        _edges = new EdgeMemory(run.Definition.ObjectiveCount, run.Space.Stride);
        _moves = new Moves(run, _swarm, _edges);
        _moveOf = new int[LargestBatch];
        _places = new int[LargestBatch];
        _negatedFront = new Columns<double>(run.Definition.ObjectiveCount, LargestBatch);
    }

    public int LargestBatch { get; }

    public bool IsStuck => false;

    public int Fireflies => _swarm.Count;

    private double Budget => _run.Settings.MaxEvaluations ?? (2000 + (1.5 * _run.Evaluations));

    private double Progress => Math.Min(1, _run.Evaluations / Budget);

    private int Size
    {
        get
        {
            double first = Math.Max(8, Math.Pow(Budget, 0.7) / 25), last = Math.Max(8, Math.Sqrt(Budget));
            return _run.Settings.Options.PopulationSize ?? (int)Math.Min(LargestSwarm, first + ((last - first) * Progress * Progress)) & ~3;
        }
    }

    public void Reset()
    {
        _swarm.Clear();
        _edges.Clear();
        Array.Fill(_rewards, 1);
        Array.Fill(_tries, 2);
        _isFounded = false;
    }

    [MethodImpl(Lanes.Hot)]
    public int Propose(Batch batch, int limit)
    {
        RandomSource random = _run.Random;
        int count = Math.Min(limit, _isFounded ? Size : Math.Max(1, Size - (int)Math.Min(_run.Evaluations, Size)));
        if (!_isFounded || _swarm.Count < 2)
        {
            for (int row = 0; row < count; row++)
            {
                random.FillUniform(batch.Position(row));
                _moveOf[row] = Chosen;
            }

            return count;
        }

        Span<double> weights = stackalloc double[Chosen];
        double total = 0, sum = 0;
        for (int i = 0; i < Chosen; i++)
        {
            total += _rewards[i] / _tries[i];
        }

        for (int i = 0; i < Chosen; i++)
        {
            weights[i] = sum += (_rewards[i] / _tries[i] / (total + 1e-300)) + (i == (int)Move.SparseFlight ? 0.2 : 0.05);
        }

        double progress = Progress;
        bool hasEdges = _edges.CountOf(0) > 0;
        for (int row = 0; row < count; row++)
        {
            int move = 0;
            double draw = random.NextUnit() * sum / (hasEdges ? 0.9 : 1);
            foreach (double weight in weights)
            {
                move += draw > weight ? 1 : 0;
            }

            _moveOf[row] = move;
            _moves.Make((Move)move, progress, batch.Position(row));
        }

        return count;
    }

    [MethodImpl(Lanes.Hot)]
    public bool Accept(Batch batch)
    {
        batch.OfferTo(_run.Archive);
        int front = 0;
        Pool members = _swarm.Members;
        for (int i = 0; i < members.Count; i++)
        {
            for (int k = 0; k < members.Keys.Width; k++)
            {
                _negatedFront[k, front] = -members.Keys[k, i];
            }

            front += members.Levels[i] == 0 ? 1 : 0;
        }

        _swarm.Admit(batch, Size, _places);
        _edges.Update(batch, _swarm.Survival);
        if (!_isFounded)
        {
            _isFounded = _run.Starts.Remaining == 0 && (!batch.HoldsStartingPoints || _run.Evaluations >= Size);
            return false;
        }

        for (int i = 0; i < Chosen; i++)
        {
            (_rewards[i], _tries[i]) = (0.9 * _rewards[i], (0.9 * _tries[i]) + 1e-9);
        }

        Span<double> key = stackalloc double[members.Keys.Width];
        for (int row = 0; row < batch.Count; row++)
        {
            int move = _moveOf[row], place = _places[row];
            if (move < Chosen)
            {
                _tries[move]++;
                if (place >= 0 && members.Levels[place] == members.Levels[0] * (front == 0 ? 1 : 0))
                {
                    for (int k = 0; k < key.Length; k++)
                    {
                        key[k] = -batch.Key(row)[k];
                    }

                    _rewards[move] += DominanceKernels.AnyDominates(_negatedFront, front, key) ? 1 : 0.3;
                }
            }
        }

        return true;
    }

    public bool TryGetBrightKey(int firefly, Span<double> key)
    {
        for (int k = 0; k < key.Length; k++)
        {
            key[k] = _swarm.Members.Keys[k, firefly];
        }

        return _swarm.Members.Levels[firefly] == 0;
    }

    public ReadOnlySpan<double> UnarchivedRow(int firefly) => [];

    public void Save(StateWriter writer)
    {
        writer.Write(_isFounded ? 1 : 0);
        writer.Write<double>(_rewards);
        writer.Write<double>(_tries);
        writer.Write<int>(_moveOf);
        _swarm.Save(writer);
        _edges.Save(writer);
    }

    public void Restore(StateReader reader)
    {
        _isFounded = reader.ReadInt(0, 1) == 1;
        reader.ReadWithin(_rewards, 0, 1e9);
        reader.ReadWithin(_tries, 1e-9, 1e9);
        for (int row = 0; row < _moveOf.Length; row++)
        {
            _moveOf[row] = reader.ReadInt(0, Chosen);
        }

        _swarm.Restore(reader);
        _edges.Restore(reader);
    }
}
