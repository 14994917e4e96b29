using MOoFA.State;

namespace MOoFA.Adaptive.Scouts;

/// <summary>The results of a generation. They are scored when it is complete, on the scale that then holds.</summary>
internal sealed class Tally(int objectives)
{
    private double[] _keys = [];
    private double[] _violations = [];
    private double[] _scores = [];

    public double Best { get; private set; }

    public double Worst { get; private set; }

    public void Reserve(int samples)
    {
        if (samples > _scores.Length)
        {
            Array.Resize(ref _keys, samples * objectives);
            Array.Resize(ref _violations, samples);
            Array.Resize(ref _scores, samples);
        }
    }

    public void Record(int sample, ReadOnlySpan<double> key, double violation)
    {
        Span<double> kept = _keys.AsSpan(sample * objectives, key.Length);
        for (int k = 0; k < kept.Length; k++)
        {
            kept[k] = key[k];
        }

        _violations[sample] = violation;
    }

    public Span<double> Score(Heading heading, int samples)
    {
        (Best, Worst) = (double.PositiveInfinity, double.NegativeInfinity);
        for (int sample = 0; sample < samples; sample++)
        {
            _scores[sample] = heading.Score(_keys.AsSpan(sample * objectives, objectives), _violations[sample]);
            (Best, Worst) = (Math.Min(Best, _scores[sample]), Math.Max(Worst, _scores[sample]));
        }

        return _scores.AsSpan(0, samples);
    }

    public void Persist(StateChannel state, int samples)
    {
        state.Finite(_keys.AsSpan(0, samples * objectives));
        state.Within(_violations.AsSpan(0, samples), 0, double.PositiveInfinity);
    }
}
