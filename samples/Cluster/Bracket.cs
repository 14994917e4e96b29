using MOoFA;

namespace ClusterSample;

/// <summary>The load case, and how slow the stand-in for a simulation is.</summary>
/// <param name="Load">The force at the tip, in newtons.</param>
/// <param name="Length">In metres.</param>
/// <param name="Wait">The mean time that one simulation takes.</param>
/// <param name="Unevenness">How far, from 0 to 1, a simulation's time may lie from the mean, as a share of it.</param>
public sealed record Rig(double Load, double Length, TimeSpan Wait, double Unevenness = 0);

/// <summary>A light but stiff steel cantilever. Nothing in it knows about the cluster.</summary>
public static partial class Bracket
{
    private const double Density = 7850;
    private const double Modulus = 210e9;

    [Derived]
    private static (double Deflection, double Stress) Simulation(
        [Context] Rig rig, [Bounds(0.01, 0.05)] double width, [Bounds(0.02, 0.12)] double depth)
    {
        double noise = (width + depth) * 1e6 % 2 - 1;
        Thread.Sleep(rig.Wait * (1 + (rig.Unevenness * noise)));

        double inertia = width * depth * depth * depth / 12;
        double moment = rig.Load * rig.Length;
        return (moment * rig.Length * rig.Length / (3 * Modulus * inertia), moment * depth / (2 * inertia));
    }

    [Objective]
    private static double Kilograms(Rig rig, double width, double depth) => Density * rig.Length * width * depth;

    [Objective]
    private static double SagMillimetres((double Deflection, double Stress) simulation) => 1e3 * simulation.Deflection;

    [Constraint(AtMost = 160)]
    private static double Megapascals((double Deflection, double Stress) simulation) => simulation.Stress / 1e6;
}
