using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>Draws one of several arms, each in proportion to what it has lately earned for a try.</summary>
internal sealed class Bandit(int arms)
{
    private const double Most = 1e9;
    private const double Memory = 0.97;
    private const double EvenShare = 0.12;
    private const double Prior = 0.3;

    private readonly double[] _rewards = new double[arms];
    private readonly double[] _tries = new double[arms];
    private readonly double[] _ends = new double[arms];

    public void Reset()
    {
        Array.Clear(_rewards);
        Array.Clear(_tries);
        Share();
    }

    public void CountTry(int arm) => _tries[arm]++;

    public void Reward(int arm, double reward) => _rewards[arm] += reward;

    /// <summary>Ends a batch.</summary>
    public void Fade()
    {
        for (int arm = 0; arm < arms; arm++)
        {
            (_rewards[arm], _tries[arm]) = (Memory * _rewards[arm], Memory * _tries[arm]);
        }

        Share();
    }

    public int Draw(RandomSource random)
    {
        double at = random.NextUnit() * _ends[^1];
        int arm = 0;
        while (arm < arms - 1 && _ends[arm] <= at)
        {
            arm++;
        }

        return arm;
    }

    public void Persist(StateChannel state)
    {
        state.Within<double>(_rewards, 0, Most);
        state.Within<double>(_tries, 0, Most);
        Share();
    }

    private void Share()
    {
        double rewards = 1e-3, tries = 1, rates = 0;
        for (int arm = 0; arm < arms; arm++)
        {
            (rewards, tries) = (rewards + _rewards[arm], tries + _tries[arm]);
        }

        // An arm that has hardly been tried is taken to be as good as the average.
        for (int arm = 0; arm < arms; arm++)
        {
            double rate = (_rewards[arm] + Prior) / (_tries[arm] + (Prior * tries / rewards));
            rates += _ends[arm] = rate * rate;
        }

        for (int arm = 0; arm < arms; arm++)
        {
            _ends[arm] = (arm > 0 ? _ends[arm - 1] : 0) + (_ends[arm] / rates) + (EvenShare / arms);
        }
    }
}
