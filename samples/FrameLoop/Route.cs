using System.Numerics;
using MOoFA;

/// <summary>What the drone knows in one frame. As a struct, it reaches the solver without an allocation.</summary>
internal readonly record struct World(Vector2 Drone, Vector2 Goal, Vector2 Guard, Vector2 GuardVelocity);

/// <summary>Plans the next few moves of a drone that must reach its goal and keep away from a patrolling guard.</summary>
internal static partial class Route
{
    public const double SafeDistance = 1.5;

    private const int FramesPerLeg = 6;

    public static Vector2 Velocity(double heading, double speed) =>
        (float)speed * new Vector2((float)Math.Cos(heading), (float)Math.Sin(heading));

    [Derived]
    private static (double MeanDistance, double Closest) Flight(
        [Context] World world,
        [Bounds(-Math.PI, Math.PI, Length = 4)] ReadOnlySpan<double> headings,
        [Bounds(0, 0.25)] double speed)
    {
        (Vector2 drone, Vector2 guard) = (world.Drone, world.Guard);
        double distances = 0, closest = double.MaxValue;
        foreach (double heading in headings)
        {
            Vector2 velocity = Velocity(heading, speed);
            for (int frame = 0; frame < FramesPerLeg; frame++)
            {
                (drone, guard) = (drone + velocity, guard + world.GuardVelocity);
                distances += Vector2.Distance(drone, world.Goal);
                closest = Math.Min(closest, Vector2.Distance(drone, guard));
            }
        }

        return (distances / (headings.Length * FramesPerLeg), closest);
    }

    [Objective]
    private static double Remaining((double MeanDistance, double Closest) flight) => flight.MeanDistance;

    [Objective(Maximize = true)]
    private static double Clearance((double MeanDistance, double Closest) flight) =>
        Math.Min(flight.Closest, 2 * SafeDistance);

    [Constraint]
    private static bool Safe(double clearance) => clearance >= SafeDistance;
}
