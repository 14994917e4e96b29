using MOoFA.Archive;
using MOoFA.Kernels;
using MOoFA.Searching;

namespace MOoFA.Engine;

/// <summary>
/// Copies out a run's front, with the points that have not reached the archive yet, and leaves the run as it is.
/// </summary>
internal sealed class FrontReader(Run run)
{
    private readonly double[] _key = new double[run.Definition.ObjectiveCount];
    private ParetoArchive? _union;
    private int[] _order = [];
    private double[] _firsts = [];

    private int Strays => run.Batch.Count + run.Search.Fireflies;

    /// <summary>Takes all the room that reading can need, so that later reads allocate nothing.</summary>
    public void Reserve(FrontData front)
    {
        int most = Math.Min(run.Archive.Capacity + (2 * run.Batch.Capacity), run.Archive.Cap);
        _union ??= CreateUnion();
        _order = Buffers.Grow(_order, most);
        _firsts = Buffers.Grow(_firsts, most);
        front.Reserve(most);
    }

    public void Read(FrontData front)
    {
        run.Archive.Merge();
        bool isNoisy = run.Repeats?.Contenders.Members.Count > 0;
        ParetoArchive source = isNoisy ? Shortlist(run.Repeats!) : HasFeasibleStray() ? Unite() : run.Archive;
        front.Table.Invalidate();
        front.Table.Definition = run.Definition;
        front.IsFeasible = source.Count > 0;
        if (!front.IsFeasible)
        {
            ReadLeastViolating(front);
            return;
        }

        ReadOnlySpan<int> order = Order(source);
        front.Reserve(order.Length);
        front.Count = order.Length;
        for (int i = 0; i < order.Length; i++)
        {
            ReadOnlySpan<double> row = source.Row(order[i]);
            Contender? contender = isNoisy ? run.Repeats!.Contenders.Members[(int)row[0]] : null;
            row = contender is not null ? contender.Row : source == run.Archive ? row : Resolve((int)row[0]);
            front.Table.SetMeasurements(i, contender?.Measurements ?? 1);
            row.CopyTo(front.Table.Row(i));
            run.Definition.KeyOf(row, front.Key(i));
        }
    }

    /// <summary>The points that survive thinning, by the first objective in the user's sign.</summary>
    private Span<int> Order(ParetoArchive source)
    {
        ReadOnlySpan<bool> kept = source.PreviewThinning();
        int count = Math.Min(source.Count, source.Cap);
        _order = Buffers.Grow(_order, count);
        Span<int> order = _order.AsSpan(0, count);
        for (int point = 0, next = 0; next < count; point++)
        {
            order[next] = point;
            next += kept.IsEmpty || kept[point] ? 1 : 0;
        }

        if (_key.Length != 2)
        {
            _firsts = Buffers.Grow(_firsts, count);
            ReadOnlySpan<double> keys = source.Keys;
            for (int i = 0; i < count; i++)
            {
                _firsts[i] = keys[order[i] * _key.Length];
            }

            _firsts.AsSpan(0, count).Sort(order);
        }

        if (run.Definition.Signs[0] < 0)
        {
            order.Reverse();
        }

        return order;
    }

    private void ReadLeastViolating(FrontData front)
    {
        double least = run.Feasibility.LeastViolation;
        ReadOnlySpan<double> best = run.Feasibility.LeastViolatingRow;
        for (int row = 0; row < run.Batch.Count; row++)
        {
            if (ViolationOf(row) < least)
            {
                least = ViolationOf(row);
                best = run.Batch.Table.Row(row);
            }
        }

        front.Count = double.IsFinite(least) ? 1 : 0;
        front.Reserve(1);
        best.CopyTo(front.Table.Row(0));
        front.Table.SetMeasurements(0, 1);
        run.Definition.KeyOf(best, front.Key(0));
    }

    private bool HasFeasibleStray()
    {
        for (int stray = 0; stray < Strays; stray++)
        {
            if (!StrayRow(stray).IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// An archive of references to the run's own points and the strays: the former as they are, the latter inverted.
    /// </summary>
    private ParetoArchive Unite()
    {
        ParetoArchive union = _union ??= CreateUnion();
        union.Clear();
        for (int point = 0; point < run.Archive.Count; point++)
        {
            union.Add(run.Archive.Keys.Slice(point * _key.Length, _key.Length), [point]);
        }

        for (int stray = 0; stray < Strays; stray++)
        {
            if (StrayRow(stray) is { IsEmpty: false } row)
            {
                run.Definition.KeyOf(row, _key);
                union.Add(_key, [~stray]);
            }
        }

        union.Merge();
        return union;
    }

    /// <summary>
    /// An archive of references to the contenders of a noisy problem that were measured often enough.
    /// </summary>
    private ParetoArchive Shortlist(Repeats repeats)
    {
        ParetoArchive shortlist = _union ??= CreateUnion();
        shortlist.Clear();
        List<Contender> members = repeats.Contenders.Members;
        for (int i = 0, fewest = repeats.FewestToReport(); i < members.Count; i++)
        {
            if (members[i].Measurements >= fewest)
            {
                shortlist.Add(members[i].Key, [i]);
            }
        }

        shortlist.Merge();
        return shortlist;
    }

    private ParetoArchive CreateUnion()
    {
        var union = new ParetoArchive(_key.Length, 1, run.Archive.Cap, expectedOffers: 1);
        union.Reserve(run.Archive.Capacity + (2 * run.Batch.Capacity));
        return union;
    }

    private ReadOnlySpan<double> Resolve(int reference) =>
        reference >= 0 ? run.Archive.Row(reference) : StrayRow(~reference);

    /// <summary>
    /// A feasible point of the open batch or of the swarm that the archive has not been offered; or empty.
    /// </summary>
    private ReadOnlySpan<double> StrayRow(int stray) =>
        stray >= run.Batch.Count ? run.Search.UnarchivedRow(stray - run.Batch.Count)
        : ViolationOf(stray) == 0 ? run.Batch.Table.Row(stray)
        : [];

    private double ViolationOf(int row) =>
        run.Batch.States[row] == TrialState.Evaluated
            ? run.Feasibility.ViolationOf(run.Batch.Outputs(row))
            : double.PositiveInfinity;
}
