using Surfaces = MOoFA.Problems.ConstrainedSurfaces;

namespace MOoFA.Problems;

/// <summary>The catalog's entries for MW, C-DTLZ and DC-DTLZ, at pymoo's sizes.</summary>
internal static class ConstrainedSuites
{
    private static readonly Sizes _mwCurve = new(15, 3, SolverLimits.MaxVariables);
    private static readonly Sizes _mwSurface = _mwCurve with { Fewest = 4 };
    private static readonly Sizes _dtlz = new(12, 3, SolverLimits.MaxVariables);

    public static CatalogEntry[] Mw =>
    [
        Curve(1, "Straight front, cut into pieces", s => new Mw1.Problem(s), MwConstraints.Mw1),
        Curve(2, "Straight front under narrow feasible teeth", s => new Mw2.Problem(s), MwConstraints.Mw2),
        Curve(3, "Front in a narrow band, partly on its edge", s => new Mw3.Problem(s), MwConstraints.Mw3),
        Entry("MW4", "Flat front under narrow feasible ridges", _mwSurface, s => new Mw4.Problem(s), Surfaces.Mw4),
        Curve(5, "Front of lone points at the ends of tunnels", s => new Mw5.Problem(s), MwConstraints.Mw5),
        Curve(6, "Concave front, cut into many pieces", s => new Mw6.Problem(s), MwConstraints.Mw6),
        Curve(7, "Front of pieces in a narrow wavy band", s => new Mw7.Problem(s), MwConstraints.Mw7),
        Entry("MW8", "Spherical front, cut into four bands", _mwSurface, s => new Mw8.Problem(s), Surfaces.Mw8),
        Curve(9, "Concave front, all on constraints", s => new Mw9.Problem(s), MwConstraints.Mw9),
        Curve(10, "Front on feasible islands, of uneven density", s => new Mw10.Problem(s), MwConstraints.Mw10),
        Curve(11, "Front on feasible islands, and a lone point", s => new Mw11.Problem(s), MwConstraints.Mw11),
        Curve(12, "Wavy front behind an infeasible band", s => new Mw12.Problem(s), MwConstraints.Mw12),
        Curve(13, "Front of pieces behind an infeasible band", s => new Mw13.Problem(s), MwConstraints.Mw13),
        Entry("MW14", "Four patches under a close ceiling", _mwSurface, s => new Mw14.Problem(s), Surfaces.Mw14),
    ];

    public static CatalogEntry[] Dtlz =>
    [
        Entry("C1-DTLZ1", "Feasible only close to the front", _dtlz, s => new C1Dtlz1.Problem(s), Surfaces.Plane),
        Entry("C1-DTLZ3", "Front behind an infeasible shell", _dtlz, s => new C1Dtlz3.Problem(s), Surfaces.Sphere),
        Entry("C2-DTLZ2", "Four caps of a sphere", _dtlz, s => new C2Dtlz2.Problem(s), Surfaces.C2Dtlz2),
        Entry("C3-DTLZ1", "Front on three flat constraints", _dtlz, s => new C3Dtlz1.Problem(s), Surfaces.C3Dtlz1),

        // With fewer variables, g cannot grow enough to reach the front's corners.
        Entry(
            "C3-DTLZ4",
            "Front on three curved constraints",
            _dtlz with { Usual = 7, Fewest = 6 },
            s => new C3Dtlz4.Problem(s),
            Surfaces.C3Dtlz4),
        Entry("DC1-DTLZ1", "Three strips of a plane", _dtlz, s => new Dc1Dtlz1.Problem(s), Surfaces.Dc1Dtlz1),
        Entry("DC1-DTLZ3", "Three strips of a sphere", _dtlz, s => new Dc1Dtlz3.Problem(s), Surfaces.Dc1Dtlz3),
        Entry("DC2-DTLZ1", "Plane behind waves of violation", _dtlz, s => new Dc2Dtlz1.Problem(s), Surfaces.Plane),
        Entry("DC2-DTLZ3", "Sphere behind waves of violation", _dtlz, s => new Dc2Dtlz3.Problem(s), Surfaces.Sphere),
        Entry("DC3-DTLZ1", "Flat patches behind many barriers", _dtlz, s => new Dc3Dtlz1.Problem(s), Surfaces.Dc3Dtlz1),
        Entry(
            "DC3-DTLZ3", "Curved patches behind many barriers", _dtlz, s => new Dc3Dtlz3.Problem(s), Surfaces.Dc3Dtlz3),
    ];

    private static CatalogEntry Curve<TProblem>(
        int number,
        string description,
        Func<Size, TProblem> create,
        Action<ReadOnlySpan<double>, Span<double>> constraints)
        where TProblem : struct, IProblem
    {
        var front = new Lazy<PiecewiseFront>(new MwCurve(number, constraints).Trace);
        string name = FormattableString.Invariant($"MW{number}");
        return Entry(name, description, _mwCurve, create, count => front.Value.Sample(count), objectives: 2);
    }

    private static CatalogEntry Entry<TProblem>(
        string name,
        string description,
        Sizes variables,
        Func<Size, TProblem> create,
        Func<int, IEnumerable<double[]>> front,
        int objectives = 3)
        where TProblem : struct, IProblem =>
        new(
            name,
            description,
            Sizes.Only(objectives),
            _ => variables,
            (n, _, _) => new Benchmark<TProblem>(name, create(new Size(n)), front));
}
