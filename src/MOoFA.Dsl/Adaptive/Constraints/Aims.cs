using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// Where the surveyor works, and when: on each end of the front in turn, and then on some place between them. An aim
/// that gains nothing rests, for longer each time.
/// </summary>
internal sealed class Aims(int objectives, RandomSource random, Budget budget, Swarm swarm)
{
    private const double SideWeight = 1e-5;
    private const double FirstReach = 0.3;
    private const double ShortestReach = 1e-4;
    private const double LongestReach = 100;
    private const int LongestRest = 250;
    private const int LeastCost = 30;
    private const int LongestStay = 4;

    // A share of the front's range, for each evaluation.
    private const double WorthwhileGain = 1e-6;

    private readonly Aim[] _aims = new Aim[objectives + 1];
    private int _current;
    private int _stay;

    /// <summary>What a unit of each objective counts for.</summary>
    public double[] Weights { get; } = new double[objectives];

    /// <summary>How far down the slope it was last best to aim.</summary>
    public double Reach => _aims[_current].Reach;

    /// <summary>Whether the current aim has just been taken up.</summary>
    public bool IsNew => _stay == 0;

    /// <summary>The objective whose end has just been left to rest, or -1.</summary>
    public int AbandonedEnd => IsNew && _current < objectives && _aims[_current].Rest > 0 ? _current : -1;

    public void Reset()
    {
        Array.Fill(_aims, new Aim { Reach = FirstReach });
        Array.Clear(Weights);
        (_current, _stay) = (objectives, 0);
    }

    /// <summary>Keeps the aim or takes up the next one that is due. Returns false if all rest.</summary>
    public bool TryChoose()
    {
        for (int i = 0; IsNew && i < _aims.Length; i++)
        {
            _current = _current < objectives ? _current + 1 : 0;
            if (_aims[_current].DueAt <= budget.Evaluations)
            {
                Weigh();
                return true;
            }
        }

        return !IsNew;
    }

    /// <summary>The feasible firefly that is best under the weights, or else the one that violates least.</summary>
    public int FindLeader()
    {
        (int leader, double least) = (0, double.PositiveInfinity);
        for (int firefly = swarm.CountFeasible() - 1; firefly >= 0; firefly--)
        {
            double sum = 0;
            for (int k = 0; k < objectives; k++)
            {
                sum += Weights[k] * swarm.Members.Keys[k, firefly];
            }

            (leader, least) = sum < least ? (firefly, sum) : (leader, least);
        }

        return leader;
    }

    /// <summary>
    /// Takes what a survey gained for its cost, and the best reach of its steps down the slope, or 0 if none gained.
    /// </summary>
    public void Review(double gain, int cost, double bestReach, bool mayStay)
    {
        ref Aim aim = ref _aims[_current];
        double reach = Math.Clamp(bestReach > 0 ? bestReach : aim.Reach / 10, ShortestReach, LongestReach);
        bool paid = gain > WorthwhileGain * cost;
        bool fellShort = reach > 1.5 * aim.Reach && gain > 0.1 * WorthwhileGain * cost;
        bool overshot = bestReach == 0 && reach > 10 * ShortestReach && mayStay;

        // The places between the ends differ, so one that is done with says less about the next.
        int longer = _current == objectives ? (aim.Rest * 3 / 2) + 1 : (2 * aim.Rest) + 4;
        aim.Rest = paid ? 0 : fellShort || overshot ? aim.Rest : Math.Min(longer, LongestRest);
        (aim.Reach, aim.DueAt) = (reach, budget.Evaluations + ((long)aim.Rest * Math.Max(cost, LeastCost)));
        _stay = (paid || fellShort || overshot) && mayStay && _stay < LongestStay ? _stay + 1 : 0;
    }

    public void Persist(StateChannel state)
    {
        (_current, _stay) = (state.Int(_current, 0, objectives), state.Int(_stay, 0, LongestStay));
        state.Within<double>(Weights, 0, double.MaxValue);
        foreach (ref Aim aim in _aims.AsSpan())
        {
            aim.Reach = state.Real(aim.Reach, ShortestReach, LongestReach);
            (aim.Rest, aim.DueAt) = (state.Int(aim.Rest, 0, LongestRest), state.Counter(aim.DueAt));
        }
    }

    private void Weigh()
    {
        // On a curve, the weights that tie two neighbours find whatever bulges out between them.
        int one = random.Next(swarm.Count), other = swarm.NearNeighbour(random, one);
        for (int k = 0; k < objectives; k++)
        {
            Weights[k] = _current < objectives ? (_current == k ? 1 : 0)
                : objectives == 2 ? Math.Abs(swarm.Members.Scaled[1 - k, one] - swarm.Members.Scaled[1 - k, other])
                : random.NextUnit() * random.NextUnit();
        }

        double sum = 1e-30;
        foreach (double weight in Weights)
        {
            sum += weight;
        }

        for (int k = 0; k < objectives; k++)
        {
            double range = swarm.Scale.Range(k);
            Weights[k] = Math.Min(((Weights[k] / sum) + SideWeight) / (range > 0 ? range : 1), double.MaxValue);
        }
    }

    private struct Aim
    {
        public double Reach;
        public long DueAt;
        public int Rest;
    }
}
