using MOoFA;

/// <summary>A place on a flat map, and the number of parcels that go there.</summary>
internal sealed record Stop(string Name, double X, double Y, double Parcels)
{
    public double DistanceTo(Stop other) => Math.Sqrt((X - other.X) * (X - other.X) + (Y - other.Y) * (Y - other.Y));
}

internal sealed record Round(Stop Depot, Stop[] Stops);

/// <summary>Orders a van's stops. The shortest round is seldom the one that gets most parcels out early.</summary>
internal static partial class Delivery
{
    /// <summary>The length of the round, from the depot and back.</summary>
    [Objective]
    private static double Distance(
        [Context] Round round, [Permutation(LengthFrom = nameof(Round.Stops))] ReadOnlySpan<int> order)
    {
        double driven = 0;
        Stop here = round.Depot;
        foreach (int next in order)
        {
            driven += here.DistanceTo(round.Stops[next]);
            here = round.Stops[next];
        }

        return driven + here.DistanceTo(round.Depot);
    }

    /// <summary>How far the average parcel rides before it is delivered.</summary>
    [Objective]
    private static double Ride(Round round, ReadOnlySpan<int> order)
    {
        (double driven, double ridden, double parcels) = (0, 0, 0);
        Stop here = round.Depot;
        foreach (int next in order)
        {
            driven += here.DistanceTo(round.Stops[next]);
            here = round.Stops[next];
            ridden += driven * here.Parcels;
            parcels += here.Parcels;
        }

        return ridden / parcels;
    }
}
