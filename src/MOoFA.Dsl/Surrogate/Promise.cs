using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.Surrogate.Models;

namespace MOoFA.Surrogate;

/// <summary>
/// What a trial promises: the logarithm of its expected gain times its chances of keeping each constraint and of not
/// failing. Until a point is feasible, only the chances count.
/// </summary>
internal sealed class Promise
{
    private const int Block = Lanes.Doubles;
    private const double Least = 1e-300;

    private readonly SearchSpace _space;
    private readonly Observations _observations;
    private readonly ModelSet _models;
    private readonly Gain _gain;
    private readonly int _objectives;
    private readonly double[] _means;
    private readonly double[] _deviations;
    private readonly double[] _floors;
    private readonly Flights _flights;
    private readonly double[] _rows;
    private readonly int[] _frontPoints;
    private readonly Limits _limits;
    private int _frontSize;
    private double _curiosity;

    public Promise(SearchSpace space, Observations observations, ModelSet models, Flights flights)
    {
        (_space, _observations, _models, _objectives) = (space, observations, models, space.Definition.ObjectiveCount);
        _gain = new Gain(_objectives, models, observations.Capacity);
        (_means, _deviations) = (new double[observations.Columns * Block], new double[observations.Columns * Block]);
        (_floors, _limits) = (new double[_objectives], new Limits(space, observations, models));
        (_flights, _rows) = (flights, new double[Block * space.Dimensions]);
        _frontPoints = new int[observations.Capacity];
    }

    /// <summary>Whether any constraint, or failure, has a chance to be weighed.</summary>
    public bool HasLimits => _limits.AreWeighed;

    /// <summary>
    /// Whether the models show no way: no objective has varied, or a constraint has always been broken alike.
    /// </summary>
    public bool IsLost { get; private set; }

    /// <summary>Doubt that is added to each constraint's, as a share of the spread of its values.</summary>
    public double Blur { get; set; }

    /// <summary>The observations on the front that trials are to improve.</summary>
    public ReadOnlySpan<int> FrontPoints => _frontPoints.AsSpan(0, _frontSize);

    /// <summary>Reads the observations and their models. Heedless, it weighs no constraints.</summary>
    public void Update(bool isHeedless)
    {
        Span<double> key = stackalloc double[_objectives];
        _gain.Clear();
        for (int point = 0; point < _observations.Count; point++)
        {
            bool counts = isHeedless || _observations.IsOnFront(point)
                || (_space.Definition.HasNoise && _observations.IsFeasible(point));
            for (int k = 0; counts && k < _objectives; k++)
            {
                counts = !double.IsNaN(key[k] = _models[k]!.Smoothed(point));
            }

            if (counts)
            {
                _gain.Offer(key, point);
            }
        }

        _gain.Points.CopyTo(_frontPoints);
        _frontSize = _gain.Count;
        _limits.Update(_frontSize > 0, isHeedless && _frontSize > 0);
        IsLost = _frontSize > 0 || _limits.HasPlateau || !HasLimits;
        for (int k = 0; k < _objectives && _frontSize > 0; k++)
        {
            IsLost &= !_models[k]!.Varies;
        }
    }

    /// <summary>Takes a point in flight at its predicted values, so that the next trial goes elsewhere.</summary>
    public void Believe(ReadOnlySpan<double> features)
    {
        features.CopyTo(_rows);
        Span<double> key = stackalloc double[_objectives];
        bool isFeasible = _gain.Count > 0;
        for (int c = 0; c <= _limits.FailureColumn; c++)
        {
            if (c < _objectives)
            {
                OutputModel model = _models[c]!;
                key[c] = model.Varies ? model.Warp.Undo(Predict(c, _rows)) : model.Least;
                isFeasible &= key[c] <= _limits.Ceilings[c];
            }
            else if (_limits[c] is (double least, double most))
            {
                double mean = Predict(c, _rows), doubt = _deviations[c * Block];
                isFeasible &= mean >= least - doubt && mean <= most + doubt;
            }

            _models[c]?.Believe(features);
        }

        if (isFeasible)
        {
            _gain.Offer(key, -1);
        }
    }

    /// <summary>Sets the goal of the next trial. Now and then it is bold, and values the front's ends more.</summary>
    public void Aim(RandomSource random, double spent)
    {
        bool isBold = random.Chance(0.35), hasFloors = !isBold || random.Chance(0.8);

        // What is learnt late has little time to pay, and far beyond the ends mere doubt would outweigh all else.
        _curiosity = isBold ? Math.Max(0.1, 1 - (1.3 * spent)) : 1 - (0.6 * spent * spent);
        for (int k = 0; k < _objectives; k++)
        {
            // Most outputs that have never been negative cannot be, and a model does not know that.
            double sign = _space.Definition.Signs[k];
            _floors[k] = hasFloors && sign > 0 && _models[k]!.Least >= 0 ? 0 : double.NegativeInfinity;
        }

        if (_gain.Count > 0)
        {
            _gain.Prepare(random, isBold ? (1 << random.Next(5)) : 0.2, _floors, _limits.Ceilings);
        }
    }

    /// <summary>Writes the promise of each of a block of rows of features.</summary>
    public void Write(ReadOnlySpan<double> rows, Span<double> promises)
    {
        Span<double> factors = stackalloc double[Block], products = stackalloc double[Block];
        promises[..Block].Clear();
        products.Fill(1);
        for (int k = 0; k < _objectives && _gain.Count > 0; k++)
        {
            if (_models[k]!.Varies)
            {
                Predict(k, rows);
                foreach (ref double deviation in _deviations.AsSpan(k * Block, Block))
                {
                    deviation *= _curiosity;
                }
            }
        }

        if (_gain.Count > 0)
        {
            _gain.Write(_means, _deviations, factors);
            Multiply(factors, products, promises);
        }

        for (int c = _objectives; c <= _limits.FailureColumn; c++)
        {
            if (_limits[c] is (double least, double most))
            {
                Predict(c, rows);
                foreach (ref double deviation in _deviations.AsSpan(c * Block, Block))
                {
                    deviation += Blur * _models[c]!.Spread;
                }

                GainKernels.Chances(least, most, _means.AsSpan(c * Block), _deviations.AsSpan(c * Block), factors);

                // The gain is largest just past a limit, and a plain product would spend most trials there.
                for (int power = _gain.Count == 0 ? 1 : c < _limits.FailureColumn ? 2 : 4; power > 0; power--)
                {
                    Multiply(factors, products, promises);
                }
            }
        }

        for (int lane = 0; lane < Block; lane++)
        {
            ReadOnlySpan<double> features = rows.Slice(lane * _space.Dimensions, _space.Dimensions);
            promises[lane] += PortableMath.Log(Math.Max(Least, products[lane] * Room(features)));
        }
    }

    /// <summary>Multiplies, and moves a product into its logarithm before it can round to 0.</summary>
    private static void Multiply(ReadOnlySpan<double> factors, Span<double> products, Span<double> logarithms)
    {
        for (int lane = 0; lane < Block; lane++)
        {
            products[lane] *= factors[lane] > 1e-280 ? Math.Min(factors[lane], 1e280) : 1e-280;
            if (products[lane] < 1e-20)
            {
                (logarithms[lane], products[lane]) = (logarithms[lane] + PortableMath.Log(products[lane]), 1);
            }
        }
    }

    private double Predict(int column, ReadOnlySpan<double> rows)
    {
        _models[column]!.Predict(rows, _means.AsSpan(column * Block), _deviations.AsSpan(column * Block));
        return _means[column * Block];
    }

    private double NearestObserved(ReadOnlySpan<double> features)
    {
        double nearest = 1;
        for (int point = 0; point < _observations.Count; point++)
        {
            nearest = Math.Min(nearest, FeatureMap.Distance(features, _observations.Features(point)));
        }

        return nearest;
    }

    /// <summary>Near 0 beside a point in flight. When lost, it is the distance from all points.</summary>
    private double Room(ReadOnlySpan<double> features)
    {
        double nearest = 1;
        for (int i = 0; i < _flights.Count; i++)
        {
            nearest = Math.Min(nearest, FeatureMap.Distance(features, _flights.Features(i)));
        }

        return IsLost
            ? Math.Min(nearest, NearestObserved(features))
            : nearest / (nearest + (_gain.Count > 0 ? 1e-5 : 1e-2));
    }
}
