using MOoFA.Archive;
using MOoFA.Engine;
using MOoFA.Evidence;

namespace MOoFA.Explaining;

/// <summary>All that an explanation goes by: a result's front, how its run ended, and what the run noted.</summary>
internal sealed class Case(
    FrontData front, RunEvidence evidence, string? undefined, SolverProgress ending, Settings settings)
{
    /// <summary>A front that was thinned to fewer designs shows little but its ends.</summary>
    private const int FewestAfterThinning = 8;
    private const int MostSampled = 200;

    public ProblemDefinition Definition { get; } = front.Table.Definition;

    public FrontData Front => front;

    public RunEvidence Evidence => evidence;

    /// <summary>The sentence of <see cref="UndefinedOutputs"/> on the failures; or empty.</summary>
    public string Undefined => undefined ?? "";

    public SolverProgress Ending => ending;

    public bool ShowsFront =>
        front.IsFeasible && (front.Count < settings.FrontSize || front.Count >= FewestAfterThinning);

    /// <summary>
    /// Whether the search has tried each variable around the front many times. The paper's swarms, and any under noise
    /// or on a small budget, can come to rest anywhere, so what their fronts suggest needs a second sign.
    /// </summary>
    public bool IsThorough => !Definition.HasNoise && (ending.StopReason == StopReason.Exhausted
        || (settings.Options.Algorithm == Algorithm.Adaptive && !IsShort));

    public bool IsShort => ending.Evaluations < 400 + (50L * Definition.VariableCount);

    public Influences Influences => field ??= new Influences(this);

    public LoneChanges Changes => field ??= evidence.Sample.FindChanges();

    /// <summary>The rows of the run's first evaluations.</summary>
    public double[][] Opening => field ??= [.. evidence.Sample.Opening.ToArray().Chunk(Definition.RowWidth)];

    public double[][] OpeningWithValues =>
        field ??= [.. Opening.Where(row => Objectives.All(k => double.IsFinite(Objective(row, k))))];

    /// <summary>Rows from all over a feasible front, by the first objective's value.</summary>
    public double[][] Designs => field ??= [.. SampleFront().Select(design => front.Table.Row(design).ToArray())];

    /// <summary>For each objective, its least key on the front.</summary>
    public double[] Best => field ??= [.. Objectives.Select(k => KeyOfExtreme(k, 1))];

    /// <summary>For each objective, how far it varies along the front.</summary>
    public double[] Extents => field ??= [.. Objectives.Select(k => Math.Min(KeyOfExtreme(k, -1) - Best[k], 1e308))];

    /// <summary>For each objective, how far from the best the run's first evaluations typically were; or 0.</summary>
    public double[] Travels => field ??= [.. Objectives.Select(k => Travel(k, 0.5))];

    /// <summary>For each objective, the length that gains are measured in. A front may be a single point.</summary>
    public double[] Scales => field ??=
    [
        .. Objectives.Select(k => Math.Max(
            Extents[k] > 0 ? Extents[k] : Math.Min(Math.Abs(Best[k]), Travels[k]),
            Math.Max(1e-4 * Travels[k], 1e-300))),
    ];

    /// <summary>
    /// Whether the front is a speck beside the first evaluations, as under bounds that are far too wide. A search may
    /// then rest on a bound only because its steps are too coarse for the better points next to it.
    /// </summary>
    public bool IsSpeck => Objectives.Any(
        k => Math.Max(Extents[k], Math.Abs(Best[k])) is > 0 and double size && size < 1e-5 * Travel(k, 0.9));

    public IEnumerable<int> Objectives => Enumerable.Range(0, Definition.ObjectiveCount);

    /// <summary>The indexes of each declared variable's elements.</summary>
    public IEnumerable<int[]> Declarations => Definition.Declarations.ToArray()
        .Select(range => Enumerable.Range(range.Start.Value, range.End.Value - range.Start.Value).ToArray());

    public double Objective(double[] row, int objective) => row[Definition.VariableCount + objective];

    /// <summary>The objective, turned into one to minimise.</summary>
    public double Key(double[] row, int objective) => Objective(row, objective) * Definition.Signs[objective];

    public double Excess(double[] row, int constraint) => Definition.Constraints[constraint]
        .ExcessOf(row[Definition.VariableCount + Definition.ObjectiveCount + constraint]);

    /// <summary>
    /// By how much the front beats a key in every objective, in <see cref="Scales"/>; negative if the key lies ahead.
    /// One design may be left out.
    /// </summary>
    public double LeadOver(ReadOnlySpan<double> key, int without = -1)
    {
        (double[] scales, double lead) = (Scales, double.NegativeInfinity);
        ReadOnlySpan<double> keys = front.Keys;
        for (int at = 0; at < keys.Length; at += key.Length)
        {
            double least = at == without * key.Length ? lead : double.PositiveInfinity;
            for (int k = 0; k < key.Length && least > lead; k++)
            {
                least = Math.Min(least, (key[k] - keys[at + k]) / scales[k]);
            }

            lead = Math.Max(lead, least);
        }

        return lead;
    }

    private double Travel(int objective, double share)
    {
        IEnumerable<double> keys = Opening.Select(row => Key(row, objective));
        double travel =
            Numbers.Quantile(keys.Select(key => Math.Abs(key - Best[objective])).Where(gap => gap > 0), share);
        return double.IsNaN(travel) ? 0 : travel;
    }

    private double KeyOfExtreme(int objective, double sign) =>
        front.Key(Compromise.Extreme(front.Keys, Definition.ObjectiveCount, objective, sign))[objective];

    // Thinning three objectives or more would favour the front's edges.
    private IEnumerable<int> SampleFront()
    {
        int count = front.IsFeasible ? front.Count : 0;
        if (count <= MostSampled || Definition.ObjectiveCount != 2)
        {
            int taken = Math.Min(count, MostSampled);
            return Enumerable.Range(0, taken).Select(i => (int)((long)i * (count - 1) / Math.Max(1, taken - 1)));
        }

        var thinner = new Thinner(2);
        thinner.Reserve(count);
        bool[] kept = thinner.Choose(front.Keys, MostSampled).ToArray();
        return Enumerable.Range(0, count).Where(design => kept[design]);
    }
}
