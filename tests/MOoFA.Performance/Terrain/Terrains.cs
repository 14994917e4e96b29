using static MOoFA.Performance.Landscapes;

namespace MOoFA.Performance;

/// <summary>The problems of the tables on loose bounds and on long budgets.</summary>
internal static class Terrains
{
    private static readonly Axis _tight = new(-5, 5);
    private static readonly Axis _positive = new(0, 1e9);
    private static readonly Axis _signed = new(-1e6, 1e6);
    private static readonly Axis _lopsided = new(-1e12, 1e3);
    private static readonly Axis[] _unlike = [new(0, 1e9, 1e-3), _positive, new(0, 1e9, 1e4), new(0, 1e9, 1e8)];

    public static Terrain[] Loose { get; } =
    [
        new("Tight, for comparison", Sphere, 30, _tight),
        new("Tight, interacting", Ellipsoid(100), 10, _tight),
        new("±1000", Sphere, 30, new Axis(-1000, 1000)),
        new("0 to 1000", Sphere, 30, new Axis(0, 1000)),
        new("±1e6, local fronts", Rastrigin, 10, _signed) { IsRotated = false },
        new("0 to 1e9", Sphere, 4, _positive),
        new("0 to 1e9", Sphere, 30, _positive),
        new("±1e6", Sphere, 30, _signed),
        new("±1e6, interacting", Ellipsoid(100), 10, _signed),
        new("-1e12 to 1e3", Sphere, 12, _lopsided),
        new("±1e300", Sphere, 8, new Axis(-1e300, 1e300)),
        new("Tight and loose", Sphere, 20, _tight, _positive, _signed, _tight, _lopsided),
        new("Tight and loose, interacting", Ellipsoid(100), 10, _tight, _positive, _signed),
        new("0 to 1e9, sizes from 1e-3 to 1e8", Sphere, 12, _unlike),
        new("0 to 1, size 1e-7", Sphere, 10, new Axis(0, 1, 1e-7)),
        new("±1e6, far from 0", Sphere, 10, _signed with { Near = 271_828 }),
        new("±1e6, far from 0", Sphere, 30, _signed with { Near = 271_828 }),
        new("Wide with reason", Sphere, 30, new Axis(0, 1e9, 1e8) { Near = 5e8 }),
        new("Vast with reason", Ellipsoid(100), 10, new Axis(-1e12, 1e12, 2e11)),
        new("0 to 1e9, two limits", Sphere, 10, _positive) { Fence = Fence.Planes },
        new("Tight and loose, an equality", Sphere, 10, _tight, _positive, _signed) { Fence = Fence.Level },
        new("±1e6, a small feasible ball", Sphere, 20, _signed) { Fence = Fence.Ball },
        new("Whole, 0 to 2e9", Sphere, 10, new Axis(0, 2e9, 300, IsWhole: true)),
        new("Whole and real, two limits", Sphere, 20, new Axis(-1e9, 1e9, 100, IsWhole: true), _positive)
        {
            Fence = Fence.Planes,
        },
    ];

    public static Terrain[] Rugged { get; } =
    [
        new("Rosenbrock, not rotated", Rosenbrock, 10, _tight) { IsRotated = false },
        new("Rosenbrock", Rosenbrock, 10, _tight),
        new("Ellipsoid, condition 1e6", Ellipsoid(1e6), 10, _tight),
        new("Ellipsoid, condition 1e4", Ellipsoid(1e4), 30, _tight),
        new("Sharp ridge", SharpRidge, 10, _tight),
        new("Rastrigin, not rotated", Rastrigin, 20, _tight) { IsRotated = false },
        new("Rastrigin", Rastrigin, 10, _tight),
        new("Ackley", Ackley, 20, new Axis(-30, 30)),
    ];
}
