using MOoFA.Adaptive.Survival;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Scouts;

/// <summary>
/// How long a step in each coordinate is worth taking. A coordinate turns loose when a usual step in it throws the
/// objectives far beyond the swarm's range. It then has a reach, which shrinks with each failure and grows with each
/// success, and a leap, the step that costs about 30 ranges: what its bounds would be if they were tight.
/// </summary>
internal sealed class Gauge(SearchSpace space, Swarm swarm, Magnitudes magnitudes)
{
    public const double UsualReach = 0.07;

    /// <summary>A step that loses this many times the swarm's range is of the wrong size altogether.</summary>
    public const double AbsurdLoss = 1e4;

    private const double Shortest = 1e-24;
    private const double LargestLoss = 1e12;
    private const double Growth = 1.5;
    private const double Shrinkage = 0.7;
    private const double LeapLoss = 30;
    private const double WidthPerLeap = 0.07;
    private const double AlikeFactor = 6;
    private const double FarWider = 10;

    private readonly double[] _reaches = new double[space.Dimensions];
    private readonly double[] _leaps = new double[space.Dimensions];
    private readonly double[] _widths = new double[space.Dimensions];
    private int _loose;

    public bool AnyIsLoose => _loose > 0;

    public double ReachOf(int coordinate) => _reaches[coordinate];

    public double LeapOf(int coordinate) => _leaps[coordinate];

    /// <summary>Whether a cloud of that width is far wider than the leaps.</summary>
    public bool IsFarTooWide(double width)
    {
        double squares = 0;
        foreach (double leap in _leaps)
        {
            squares += leap * leap;
        }

        return width > FarWider * Math.Sqrt(squares / _leaps.Length);
    }

    public void Reset()
    {
        Array.Fill(_reaches, UsualReach);
        Array.Fill(_leaps, 1);
        _loose = 0;
    }

    /// <summary>Learns from a trial that moved a firefly mainly along one coordinate.</summary>
    public void Learn(int firefly, ReadOnlySpan<double> trial, ReadOnlySpan<double> key, double violation)
    {
        double loss = LossOf(firefly, key, violation);
        if (loss < AbsurdLoss && !AnyIsLoose && !magnitudes.AnyIsWide)
        {
            return;
        }

        (int d, double step) = LongestChange(swarm.Position(firefly), trial);
        if (step == 0 || space.Textures[d] < Texture.Fine)
        {
            return;
        }

        // An objective that levels off hides how wrong a step was, but a wide variable's own size does not.
        double size = loss > 0 && magnitudes.IsWide(d) ? magnitudes.LargestSize(swarm.Position(firefly), d) : 0;
        loss = Math.Min(size > 0 && step > size ? Math.Max(loss, step / size * (step / size)) : loss, LargestLoss);
        LearnLeap(d, step, loss, isFeasible: violation == 0);

        // With one objective the swarm's range shrinks to nothing on any optimum, so a large loss proves less.
        if (_reaches[d] < UsualReach || (loss >= AbsurdLoss && (key.Length > 1 || magnitudes.IsWide(d))))
        {
            LearnReach(d, step, loss);
        }
    }

    /// <summary>
    /// A width for a new cloud in each coordinate, which the caller may change. Leaps that are alike are averaged,
    /// because a cloud takes long to unlearn their noise.
    /// </summary>
    public Span<double> Widths()
    {
        for (int d = 0; d < _leaps.Length; d++)
        {
            (double own, double sum, int count) = (_leaps[d], 0, 0);
            foreach (double other in _leaps.Length <= Shape.MostDimensions ? _leaps : _leaps.AsSpan(d, 1))
            {
                bool isAlike = other < AlikeFactor * own && own < AlikeFactor * other;
                (sum, count) = isAlike ? (sum + other, count + 1) : (sum, count);
            }

            _widths[d] = WidthPerLeap * sum / count;
        }

        return _widths;
    }

    public void Persist(StateChannel state)
    {
        state.Within<double>(_reaches, Shortest, UsualReach);
        state.Within<double>(_leaps, Shortest, 1);
        _loose = _reaches.Length - _reaches.AsSpan().Count(UsualReach);
    }

    /// <summary>The step that would cost the wanted loss, if no objective is steeper than a quartic.</summary>
    private static double StepFor(double wanted, double step, double loss) =>
        step * Math.Sqrt(Math.Sqrt(wanted / loss));

    private void LearnReach(int d, double step, double loss)
    {
        double reach = _reaches[d];
        double next = loss >= AbsurdLoss ? Math.Min(reach, StepFor(1, step, loss))
            : loss == 0 ? Growth * Math.Max(step, reach)
            : step < 4 * reach ? Shrinkage * reach
            : reach;
        _reaches[d] = Math.Clamp(next, Shortest, UsualReach);
        _loose += (_reaches[d] < UsualReach ? 1 : 0) - (reach < UsualReach ? 1 : 0);
    }

    /// <summary>A large loss can only shorten the leap, and a small one only lengthen it.</summary>
    private void LearnLeap(int d, double step, double loss, bool isFeasible)
    {
        double leap = _leaps[d];
        double implied = loss > LeapLoss || (loss > 0 && isFeasible) ? StepFor(LeapLoss, step, loss) : step;
        if (loss > LeapLoss ? implied < leap : implied > leap)
        {
            _leaps[d] = Math.Clamp(loss >= AbsurdLoss ? implied : Math.Sqrt(implied * leap), Shortest, 1);
        }
    }

    /// <summary>0 if the trial is equal or in some way better; else how much worse, in the swarm's ranges.</summary>
    /// <remarks>A gain that is bought by breaking a constraint measures the step as well as a loss does.</remarks>
    private double LossOf(int firefly, ReadOnlySpan<double> key, double violation)
    {
        Pool members = swarm.Members;
        double own = members.Violations[firefly], least = 0, most = 0;
        if (own > 0 || !double.IsFinite(violation))
        {
            return violation <= own ? 0 : double.IsFinite(violation) ? violation / own : 1;
        }

        for (int k = 0; k < key.Length; k++)
        {
            // An undefined objective says nothing of a step's size.
            double change = key[k] == ProblemDefinition.UndefinedKey
                ? 0
                : (double)swarm.Scale.Apply(k, key[k]) - members.Scaled[k, firefly];
            (least, most) = (Math.Min(least, change), Math.Max(most, change));
        }

        return violation > 0 ? Math.Max(Math.Max(most, -least), 1) : least < 0 ? 0 : most;
    }

    private (int Coordinate, double Length) LongestChange(ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        (int, double Length) longest = default;
        for (int d = 0; d < _reaches.Length; d++)
        {
            double length = Math.Abs(to[d] - from[d]);
            longest = length > longest.Length ? (d, length) : longest;
        }

        return longest;
    }
}
