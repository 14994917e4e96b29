using MOoFA.Space;
using MOoFA.Surrogate.Models;

namespace MOoFA.Surrogate;

/// <summary>What the constraints ask of a trial, and that it should not fail.</summary>
internal sealed class Limits(SearchSpace space, Observations observations, ModelSet models)
{
    private readonly int _objectives = space.Definition.ObjectiveCount;
    private readonly (double Least, double Most)?[] _warped = new (double, double)?[observations.Columns];

    /// <summary>The worst value that each objective may have.</summary>
    public double[] Ceilings { get; } = new double[space.Definition.ObjectiveCount];

    /// <summary>Whether any column has a chance to be weighed.</summary>
    public bool AreWeighed { get; private set; }

    /// <summary>Whether some column has only ever had one value, which is not allowed.</summary>
    public bool HasPlateau { get; private set; }

    public int FailureColumn => _warped.Length - 1;

    /// <summary>A column's limits on its warped scale, if its chance is to be weighed.</summary>
    public (double Least, double Most)? this[int column] => _warped[column];

    /// <summary>Reads the models. Heedless, it keeps only the wish not to fail.</summary>
    public void Update(bool hasFront, bool isHeedless)
    {
        Array.Fill(Ceilings, double.PositiveInfinity);
        AreWeighed = HasPlateau = false;
        for (int c = _objectives; c <= FailureColumn; c++)
        {
            (double least, double most) = LimitsOf(c);
            _warped[c] = models[c] is { Varies: true } model
                && (c == FailureColumn || !(isHeedless || (hasFront && TryMakeCeiling(c, least, most))))
                ? (model.Warp.Apply(least), model.Warp.Apply(most))
                : null;
            AreWeighed |= _warped[c] is not null;
            HasPlateau |= models[c] is { Varies: false } flat && (flat.Least < least || flat.Least > most);
        }
    }

    private (double Least, double Most) LimitsOf(int column) =>
        column == FailureColumn ? (double.NegativeInfinity, 0)
        : space.Definition.Constraints[column - _objectives] is { IsCondition: false } limit
            ? (limit.AtLeast, limit.AtMost)
            : (0.5, double.PositiveInfinity);

    /// <summary>A constraint that only caps an objective, and has always equalled it, needs no model.</summary>
    private bool TryMakeCeiling(int column, double least, double most)
    {
        for (int k = 0; k < _objectives; k++)
        {
            double sign = space.Definition.Signs[k];
            bool isCap = double.IsInfinity(sign > 0 ? least : most);
            for (int point = 0; isCap && point < observations.Count; point++)
            {
                isCap = (observations.Values(point)[k] * sign).Equals(observations.Values(point)[column]);
            }

            if (isCap)
            {
                Ceilings[k] = Math.Min(Ceilings[k], sign > 0 ? most : -least);
                return true;
            }
        }

        return false;
    }
}
