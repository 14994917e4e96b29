using static MOoFA.Problems.CurveFronts;

namespace MOoFA.Problems;

internal static class CatalogEntries
{
    public const string KnapsackName = "Knapsack";

    public static CatalogEntry[] All { get; } =
    [
        Fixed("SCH", "Convex front in a thousandth of the range", new Sch.Problem(), Schaffer),
        Scalable(
            "FON",
            "Concave front inside a plateau",
            new(3, 1, SolverLimits.MaxVariables),
            n => new Fon.Problem(new(n)),
            Fonseca),
        Fixed("KUR", "Front of three pieces and a lone point", new Kur.Problem(), Kursawe),
        Fixed("POL", "Front of two pieces", new Pol.Problem(), Poloni),
        .. Zdt("ZDT1", "Convex front", 30, Convex,
            s => new Zdt1.Problem(s), f => new Zdt1Framed.Problem(f)),
        .. Zdt("ZDT2", "Concave front", 30, Concave,
            s => new Zdt2.Problem(s), f => new Zdt2Framed.Problem(f)),
        .. Zdt("ZDT3", "Front of five pieces", 30, Broken,
            s => new Zdt3.Problem(s), f => new Zdt3Framed.Problem(f)),
        .. Zdt("ZDT4", "Many local fronts", 10, Convex,
            s => new Zdt4.Problem(s), f => new Zdt4Framed.Problem(f)),
        .. Zdt("ZDT6", "Concave front of uneven density", 10, Biased,
            s => new Zdt6.Problem(s), f => new Zdt6Framed.Problem(f)),
        Dtlz(1, "Flat front behind many local ones", 5, size => new Dtlz1.Problem(size)),
        Dtlz(2, "Spherical front", 10, size => new Dtlz2.Problem(size)),
        Dtlz(3, "Spherical front behind many local ones", 10, size => new Dtlz3.Problem(size)),
        Dtlz(4, "Spherical front, most of the box mapping to its edges", 10, size => new Dtlz4.Problem(size)),
        Dtlz(5, "Front that is a curve", 10, size => new Dtlz5.Problem(size)),
        Dtlz(6, "Front that is a curve, hard to approach", 10, size => new Dtlz6.Problem(size)),
        Dtlz(7, "Front of separate patches", 20, size => new Dtlz7.Problem(size)),
        Fixed("BNH", "Convex front, with constraints that leave it whole", new Bnh.Problem(), Binh),
        Fixed("SRN", "Front that ends along two constraints", new Srn.Problem(), Srinivas),
        Fixed("TNK", "Front of pieces on a wavy constraint", new Tnk.Problem(), Tanaka),
        Fixed("OSY", "Front of five arcs, each on several constraints", new Osy.Problem(), Osyczka),
        Fixed("WeldedBeam", "Cost against deflection, within stress limits", new WeldedBeam.Problem(), Beam),
        Fixed("Hyperboloid", "Concave front on a curved equality constraint", new Hyperboloid.Problem(), Circle),
        Fixed("BraninCurrin", "Front in a corner, beside false ones", new BraninCurrin.Problem(), Branin),
        Gridded("VehicleSafety", "Mass, deceleration and intrusion in a crash", new VehicleSafety.Problem()),
        .. ConstrainedSuites.Mw,
        .. ConstrainedSuites.Dtlz,
        new(
            KnapsackName,
            "Two profits from items that share one capacity",
            Sizes.Only(2),
            _ => new Sizes(KnapsackItems.UsualCount, 2, KnapsackItems.MaxCount),
            (items, _, seed) => SeededKnapsack(new KnapsackItems(items, seed))),
    ];

    /// <summary>Apart from the others, so that a loop over those works with every algorithm.</summary>
    public static CatalogEntry SeededTour { get; } = new(
        nameof(Tour),
        "One round of stops, measured on two maps",
        Sizes.Only(2),
        _ => new Sizes(TourStops.UsualCount, 4, TourStops.MaxCount),
        (count, _, seed) =>
        {
            var stops = new TourStops(count, seed);
            var front = new Lazy<Polyline>(() => TourBound.Trace(stops));
            return new Benchmark<Tour.Problem>(nameof(Tour), new(stops), points => front.Value.Sample(points));
        });

    private static Benchmark<Knapsack.Problem> SeededKnapsack(KnapsackItems items)
    {
        var front = new Lazy<Polyline>(() => KnapsackBound.Trace(items));
        return new(KnapsackName, new Knapsack.Problem(items), count => front.Value.Sample(count));
    }

    private static CatalogEntry Fixed<TProblem>(string name, string description, TProblem problem, Lazy<Polyline> front)
        where TProblem : struct, IProblem =>
        Scalable(name, description, Sizes.Only(problem.Describe().Variables.Count), _ => problem, front);

    private static CatalogEntry Gridded<TProblem>(string name, string description, TProblem problem)
        where TProblem : struct, IProblem
    {
        (ProblemDefinition definition, var front) = (problem.Describe(), new RefinedGrid(problem));
        return new CatalogEntry(
            name,
            description,
            Sizes.Only(definition.Objectives.Count),
            _ => Sizes.Only(definition.Variables.Count),
            (_, _, _) => new Benchmark<TProblem>(name, problem, front.Sample));
    }

    private static CatalogEntry Scalable<TProblem>(
        string name, string description, Sizes variables, Func<int, TProblem> create, Lazy<Polyline> front)
        where TProblem : struct, IProblem =>
        new(
            name,
            description,
            Sizes.Only(2),
            _ => variables,
            (n, _, _) => new Benchmark<TProblem>(name, create(n), count => front.Value.Sample(count)));

    private static CatalogEntry[] Zdt<TPlain, TFramed>(
        string name,
        string description,
        int usual,
        Lazy<Polyline> front,
        Func<Size, TPlain> plain,
        Func<Frame, TFramed> framed)
        where TPlain : struct, IProblem
        where TFramed : struct, IProblem
    {
        var sizes = new Sizes(usual, 2, SolverLimits.MaxVariables);
        return
        [
            Scalable(name, description, sizes, n => plain(new Size(n)), front),
            Scalable(
                $"{name}-shifted",
                $"{description}; optimum inside the box",
                sizes,
                n => framed(new Frame(n, rotated: false)),
                front),
            Scalable(
                $"{name}-rotated",
                $"{description}; all variables interact",
                sizes with { Most = Frame.MaxRotatedVariables },
                n => framed(new Frame(n, rotated: true)),
                front),
        ];
    }

    private static CatalogEntry Dtlz<TProblem>(
        int number, string description, int distanceVariables, Func<Size, TProblem> create)
        where TProblem : struct, IProblem
    {
        string name = FormattableString.Invariant($"DTLZ{number}");
        return new CatalogEntry(
            name,
            description,
            new Sizes(3, 2, SolverLimits.MaxObjectives),
            objectives => new Sizes(objectives - 1 + distanceVariables, objectives, SolverLimits.MaxVariables),
            (variables, objectives, _) => Create(variables, objectives));

        Benchmark Create(int variables, int objectives)
        {
            IEnumerable<double[]> Front(int count) => DtlzFronts.Sample(number, objectives, count);
            return objectives == 3
                ? new Benchmark<TProblem>(name, create(new Size(variables)), Front)
                : new Benchmark<ScaledDtlz>(name, new ScaledDtlz(number, variables, objectives), Front);
        }
    }
}
