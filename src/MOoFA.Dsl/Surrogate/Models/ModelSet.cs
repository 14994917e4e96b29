using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Surrogate.Models;

/// <summary>A model for each column of the observations. It decides when to fit them, and to which points.</summary>
internal sealed class ModelSet
{
    private const int Recent = 32;
    private const int MostCentres = 96;

    private readonly SearchSpace _space;
    private readonly Observations _observations;
    private readonly Descent _descent;
    private readonly double[] _distances;
    private readonly int[] _order;

    // None for a guard, which is cheaper to ask than to model.
    private readonly OutputModel?[] _models;
    private int _sinceFit;
    private int _sinceFreshFit;

    public ModelSet(SearchSpace space, Observations observations)
    {
        (_space, _observations) = (space, observations);
        _descent = new Descent(space.Dimensions + Hyperparameters.Shared);
        (_distances, _order) = (new double[observations.Capacity], new int[observations.Capacity]);
        _models = new OutputModel?[observations.Columns];
    }

    public OutputModel? this[int column] => _models[column];

    /// <summary>The largest <see cref="OutputModel.Error"/> of an objective.</summary>
    public double Error { get; private set; }

    public void Reset(FeatureMap map)
    {
        ProblemDefinition definition = _space.Definition;
        for (int c = 0; c < _models.Length; c++)
        {
            ObjectiveInfo? objective = definition.Objectives.ElementAtOrDefault(c);
            ConstraintInfo? limit = definition.Constraints.ElementAtOrDefault(c - definition.ObjectiveCount);
            _models[c] = limit is { IsGuard: true } ? null : _models[c] ?? new(_observations, c, _space.Dimensions);
            if (_models[c] is OutputModel model)
            {
                model.Reset(map, objective?.Reads ?? limit?.Reads, objective is { IsNoisy: true });
                model.Threshold =
                    limit is null ? double.NaN : double.IsFinite(limit.AtMost) ? limit.AtMost : limit.AtLeast;
            }
        }

        _sinceFit = _sinceFreshFit = 0;
    }

    /// <summary>Notes a new observation.</summary>
    public void Notice()
    {
        _sinceFit = Math.Min(_sinceFit + 1, OutputModel.MostPoints);
        _sinceFreshFit = Math.Min(_sinceFreshFit + 1, OutputModel.MostPoints);
    }

    /// <summary>Brings the models up to date. The more points they hold, the more rarely they are fitted.</summary>
    public void Update(RandomSource random, ReadOnlySpan<int> ranking)
    {
        int size = Math.Min(_observations.Count, OutputModel.MostPoints);
        int modelled = _observations.IsModelled.AsSpan(0, _observations.Count).Count(true);
        bool isCrowded = modelled > OutputModel.MostPoints || _observations.Count == _observations.Capacity;
        Fitting fitting = _sinceFit <= size / 12 ? Fitting.None
            : _sinceFreshFit <= size / 3 ? Fitting.Onward
            : Fitting.Afresh;
        _sinceFit = fitting == Fitting.None ? _sinceFit : 0;
        _sinceFreshFit = fitting == Fitting.Afresh ? 0 : _sinceFreshFit;
        if (isCrowded)
        {
            ChooseModelled(random, ranking);
        }

        foreach (OutputModel? model in _models)
        {
            if (isCrowded)
            {
                model?.Forget();
            }

            model?.Update(_descent, fitting);
        }

        Error = 0;
        for (int k = 0; k < _space.Definition.ObjectiveCount; k++)
        {
            Error = Math.Max(Error, _models[k]!.Error);
        }
    }

    public void Persist(StateChannel state)
    {
        _sinceFit = state.Int(_sinceFit, 0, OutputModel.MostPoints);
        _sinceFreshFit = state.Int(_sinceFreshFit, 0, OutputModel.MostPoints);
        foreach (OutputModel? model in _models)
        {
            model?.Persist(state);
        }
    }

    /// <summary>Keeps the latest points, some of the best and mostly those near them, with room to spare.</summary>
    private void ChooseModelled(RandomSource random, ReadOnlySpan<int> ranking)
    {
        int count = _observations.Count, front = 1;
        while (front < count && _observations.IsOnFront(ranking[front]))
        {
            front++;
        }

        Span<double> distances = _distances.AsSpan(0, count);
        distances.Fill(1);
        for (int c = 0; c < Math.Min(front, MostCentres); c++)
        {
            ReadOnlySpan<double> centre = _observations.Features(ranking[front > MostCentres ? random.Next(front) : c]);
            for (int point = 0; point < count; point++)
            {
                double distance = FeatureMap.Distance(centre, _observations.Features(point));
                distances[point] = Math.Min(distances[point], distance);
            }
        }

        for (int point = 0; point < count; point++)
        {
            double luck = random.NextUnit();
            (_order[point], distances[point]) = (point, point >= count - Recent ? -1 : distances[point] * luck * luck);
        }

        distances.Sort(_order.AsSpan(0, count));
        for (int i = 0; i < count; i++)
        {
            _observations.IsModelled[_order[i]] = i < OutputModel.MostPoints - Recent;
        }
    }
}
