using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Surrogate.Models;

/// <summary>The model of one column of the observations, over the features that its output reads.</summary>
internal sealed class OutputModel
{
    /// <summary>The most observations in a model.</summary>
    public const int MostPoints = 256;

    /// <summary>The most points in flight that a model allows for.</summary>
    public const int MostBelieved = 64;

    private const int Capacity = MostPoints + MostBelieved;
    private const double BendCost = 2;

    private readonly Observations _observations;
    private readonly int _column;
    private readonly GaussianProcess _process;
    private readonly Hyperparameters _hyperparameters;
    private readonly int[] _read;
    private readonly double[] _parameters;
    private readonly double[] _rival;
    private readonly double[] _panel;
    private readonly int[] _members = new int[MostPoints];
    private readonly double[] _sorted = new double[MostPoints];
    private readonly double[] _targets = new double[Capacity];
    private int _count;
    private int _scanned;
    private bool _isFitted;

    public OutputModel(Observations observations, int column, int features)
    {
        (_observations, _column) = (observations, column);
        _process = new GaussianProcess(features, Capacity);
        _hyperparameters = new Hyperparameters(_process, features, _targets);
        (_read, _panel) = (new int[features], new double[features * Lanes.Doubles]);
        _parameters = new double[features + Hyperparameters.Shared];
        _rival = new double[_parameters.Length];
    }

    public Warp Warp { get; private set; }

    /// <summary>Whether it has seen two different values. Until then it has nothing to predict.</summary>
    public bool Varies => Most > Least && _process.Features > 0;

    public double Least { get; private set; }

    public double Most { get; private set; }

    /// <summary>The range of the values, on the warped scale.</summary>
    public double Spread { get; private set; }

    /// <summary>How wrong it has been lately, as a share of the spread; 0 where noise is the cause.</summary>
    public double Error { get; private set; }

    /// <summary>The value at which the output starts to matter, such as a constraint's limit; NaN for none.</summary>
    public double Threshold { get; set; }

    private double Median => Math.Min(Most, _sorted[_count / 2]);

    private Span<double> Parameters => _parameters.AsSpan(0, _process.Features + Hyperparameters.Shared);

    public void Reset(FeatureMap map, IReadOnlyList<Range>? reads, bool isNoisy)
    {
        (_process.Features, _hyperparameters.IsNoisy) = (map.List(reads, _read), isNoisy);
        (Warp, _isFitted) = (new Warp(Squeeze.None, 0, 1), false);
        Array.Clear(_parameters);
        _hyperparameters.WriteUsual(Parameters);
        Forget();
    }

    /// <summary>Drops the points, so that the next <see cref="Update"/> reads them all again.</summary>
    public void Forget()
    {
        (_count, _scanned) = (0, 0);
        _process.Truncate(0);
        _hyperparameters.Impose(Parameters);
    }

    /// <summary>Drops the believed points, takes in the new observations, and fits the covariance if asked.</summary>
    public void Update(Descent descent, Fitting fitting)
    {
        _process.Truncate(_count);
        for (; _scanned < _observations.Count && _count < MostPoints; _scanned++)
        {
            double value = _observations.Values(_scanned)[_column];
            if (_observations.IsModelled[_scanned] && !double.IsNaN(value))
            {
                _members[_count++] = _scanned;
                _process.Add(_observations.Features(_scanned), _read);
            }
        }

        Measure();
        if (Varies && (fitting != Fitting.None || !_isFitted))
        {
            Fit(descent, fitting == Fitting.Afresh && _isFitted);
        }

        Condition(Warp);
        Spread = Warp.Apply(Most) - Warp.Apply(Least);
        Error = Spread > 0 && !_hyperparameters.IsNoisy ? _process.MeanSurprise(24) / Spread : 0;
    }

    /// <summary>Takes a point as evaluated and found as predicted, which leaves less to learn near it.</summary>
    public void Believe(ReadOnlySpan<double> features)
    {
        if (_process.Count < _count + MostBelieved)
        {
            _process.Add(features, _read);
        }
    }

    /// <summary>Writes the mean and the deviation, on the warped scale, for a block of rows of features.</summary>
    public void Predict(ReadOnlySpan<double> rows, Span<double> means, Span<double> deviations)
    {
        for (int d = 0; d < _process.Features; d++)
        {
            for (int lane = 0; lane < Lanes.Doubles; lane++)
            {
                _panel[(d * Lanes.Doubles) + lane] = rows[(lane * _read.Length) + _read[d]];
            }
        }

        _process.Predict(_panel, means, deviations);
    }

    /// <summary>An observation's value, less what the model puts down to noise if the output is noisy.</summary>
    public double Smoothed(int point) =>
        _hyperparameters.IsNoisy && Varies && _members.AsSpan(0, _count).BinarySearch(point) is >= 0 and int member
            ? Warp.Undo(_targets[member] - _process.NoiseAt(member))
            : _observations.Values(point)[_column];

    public void Persist(StateChannel state)
    {
        _isFitted = state.Flag(_isFitted);

        // All of them, since what an output reads is no part of a problem's identity.
        state.Within<double>(_parameters, -Hyperparameters.Bound, Hyperparameters.Bound);
        Warp = new Warp(
            (Squeeze)state.Int((int)Warp.Sides, 0, (int)Squeeze.Both),
            state.Real(Warp.Centre, -Observations.Largest, Observations.Largest),
            state.Real(Warp.Unit, Warp.SmallestUnit, double.MaxValue));
        if (state.IsReading)
        {
            Forget();
        }
    }

    /// <summary>Finds the range. A top value far above all others is a penalty, and counts as the next below.</summary>
    private void Measure()
    {
        Span<double> sorted = _sorted.AsSpan(0, _count);
        for (int i = 0; i < _count; i++)
        {
            sorted[i] = _observations.Values(_members[i])[_column];
        }

        sorted.Sort();
        (Least, Most) = sorted.IsEmpty ? (0, 0) : (sorted[0], sorted[^1]);
        if (sorted.IndexOf(Most) is >= 4 and int top && sorted[top - 1] is double next
            && next > Least && Most - next > 1000 * (next - Least) && !(next <= Threshold))
        {
            Most = next;
        }
    }

    private void Fit(Descent descent, bool alsoAfresh)
    {
        _hyperparameters.WriteBounds(descent.Lower, descent.Upper);
        double cost = Improve(descent, Parameters, _isFitted ? 8 : 20, out Warp warp);
        if (alsoAfresh || !double.IsFinite(cost))
        {
            Span<double> rival = _rival.AsSpan(0, Parameters.Length);
            _hyperparameters.WriteUsual(rival);
            if (Improve(descent, rival, 20, out Warp other) < cost)
            {
                rival.CopyTo(Parameters);
                warp = other;
            }
        }

        (Warp, _isFitted) = (warp, true);
        _hyperparameters.Impose(Parameters);
    }

    /// <summary>Chooses a warp, then improves the parameters. Returns how unlikely the two are together.</summary>
    private double Improve(Descent descent, Span<double> parameters, int iterations, out Warp warp)
    {
        _hyperparameters.Impose(parameters);
        warp = ChooseWarp();
        Condition(warp);
        return descent.Minimize(_hyperparameters, parameters, iterations, 1, 0.02) + CostOf(warp);
    }

    /// <summary>The warp under which the values are likeliest, with the covariance as it is.</summary>
    private Warp ChooseWarp()
    {
        Span<Warp> warps = stackalloc Warp[Warp.MostCandidates];
        (Warp best, double least) = (new Warp(Squeeze.None, Median, Warp.SmallestUnit), double.PositiveInfinity);
        foreach (Warp warp in warps[..Warp.ListCandidates(Least, Median, Most, Threshold, warps)])
        {
            Condition(warp);
            double cost = (_count * PortableMath.Log(_process.Variance) / 2) + CostOf(warp);
            (best, least) = cost < least ? (warp, cost) : (best, least);
        }

        return best;
    }

    /// <summary>What a warp adds to the negative log likelihood of the values themselves.</summary>
    private double CostOf(Warp warp)
    {
        double cost = warp.Sides == Squeeze.None ? 0 : BendCost;
        for (int i = 0; i < _count; i++)
        {
            // A warp is steepest at its centre, which was put on a value: values that lie there are no evidence.
            bool isCentral = Math.Abs(ValueOf(i) - warp.Centre) <= 1e-3 * warp.Unit;
            cost += PortableMath.Log(warp.StretchAt(isCentral ? Median : ValueOf(i)));
        }

        return cost;
    }

    private void Condition(Warp warp)
    {
        for (int i = 0; i < _count; i++)
        {
            _targets[i] = warp.Apply(ValueOf(i));
        }

        _process.Condition(_targets);
    }

    private double ValueOf(int member) => Math.Min(Most, _observations.Values(_members[member])[_column]);
}
