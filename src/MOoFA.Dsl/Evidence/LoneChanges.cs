using System.Numerics;
using System.Runtime.InteropServices;
using MOoFA.State;

namespace MOoFA.Evidence;

/// <summary>
/// Tallies the pairs of points that differ in one variable alone. One pair with other outputs proves that the variable
/// matters; many with the same outputs, all over its range, show it idle. An order or a sum counts as one variable.
/// </summary>
internal sealed class LoneChanges(ProblemDefinition definition)
{
    public const int MostRows = 512;

    private const int Matters = -1;
    private const int FewestPairs = 8;
    private const int FewestPairsOfGroup = 32;
    private const int Cells = 24;
    private const int SlotBits = 10;
    private const int MostRivals = 6;

    private ProblemDefinition _definition = definition;

    // By the index of the variable, or of a group's first element.
    private int[] _quietPairs = new int[definition.VariableCount];
    private ulong[] _crossedCells = new ulong[definition.VariableCount];
    private int _undecided;

    public bool AllMatter => _undecided == 0;

    /// <summary>Whether some variable has changed nothing so far.</summary>
    public bool HasSuspect => _quietPairs.AsSpan().ContainsAnyInRange(1, int.MaxValue);

    public void Reset(ProblemDefinition problem)
    {
        _definition = problem;
        Array.Clear(_crossedCells);
        for (int i = 0; i < _quietPairs.Length; i++)
        {
            VariableInfo variable = problem.Variables[i];
            _quietPairs[i] = variable.Group?.Start < i || variable.Lower == variable.Upper ? Matters : 0;
        }

        // A variable that switches others on never changes alone where it matters most.
        for (int i = 0; i < _quietPairs.Length; i++)
        {
            if (problem.Variables[i].ActiveWhen is { } activation)
            {
                _quietPairs[activation.Variable] = Matters;
            }
        }

        CountUndecided();
    }

    /// <summary>How often the variable changed alone to no effect; 0 if it ever had one.</summary>
    public int QuietPairs(int variable) => Math.Max(0, _quietPairs[variable]);

    public bool IsIdle(int variable) => _definition.Variables[variable] is { Group: null } single
        ? _quietPairs[variable] >= FewestPairs && _crossedCells[variable] == ulong.MaxValue >> (64 - CellCount(single))
        : _quietPairs[variable] >= FewestPairsOfGroup;

    /// <summary>Points that differ in one variable are found by the half of the variables that they share.</summary>
    public void Search(ReadOnlySpan<double> rows)
    {
        (int width, int variables) = (_definition.RowWidth, _definition.VariableCount);
        int middle = _definition.Variables[variables / 2].Group is not { } group ? variables / 2
            : group.Start > 0 ? group.Start
            : group.Length;

        // For each half, chains of the rows with one hash, latest first. They count from 1, so that 0 ends a chain.
        Span<short> latest = stackalloc short[2 << SlotBits], earlier = stackalloc short[2 * (MostRows + 1)];
        for (short number = 1; number <= rows.Length / width && !AllMatter; number++)
        {
            ReadOnlySpan<double> row = rows.Slice((number - 1) * width, width);
            for (int half = 0; half < 2; half++)
            {
                ref short head = ref latest[(2 * SlotOf(half == 0 ? row[..middle] : row[middle..variables])) + half];
                (earlier[(2 * number) + half], head) = (head, number);
                int rival = earlier[(2 * number) + half];
                for (int tries = 0; tries < MostRivals && rival > 0; tries++)
                {
                    bool paired = Compare(row, rows.Slice((rival - 1) * width, width));
                    rival = paired ? 0 : earlier[(2 * rival) + half];
                }
            }
        }
    }

    public LoneChanges Copy()
    {
        var copy = (LoneChanges)MemberwiseClone();
        (copy._quietPairs, copy._crossedCells) = ([.. _quietPairs], [.. _crossedCells]);
        return copy;
    }

    public void Persist(StateChannel state)
    {
        state.Within<int>(_quietPairs, Matters, int.MaxValue / 2);
        state.Raw<ulong>(_crossedCells);
        CountUndecided();
    }

    private static ReadOnlySpan<ulong> Bits(ReadOnlySpan<double> values) => MemoryMarshal.Cast<double, ulong>(values);

    private static int SlotOf(ReadOnlySpan<double> values)
    {
        ulong hash = 0;
        foreach (ulong bits in Bits(values))
        {
            hash = BitOperations.RotateLeft(hash, 7) + bits;
        }

        return (int)(SplitMix64.Mix(hash) >> (64 - SlotBits));
    }

    private static int CellCount(VariableInfo variable) => (int)Math.Min(
        VariablePlaces.LevelsOf(variable), VariablePlaces.IsLabel(variable) ? 64 : Cells);

    private static int CellOf(VariableInfo variable, double value) =>
        Math.Min((int)(VariablePlaces.PlaceOf(variable, value) * CellCount(variable)), CellCount(variable) - 1);

    private void CountUndecided() => _undecided = _quietPairs.Length - _quietPairs.AsSpan().Count(Matters);

    /// <summary>Tallies two rows, and returns true, if they differ in one variable.</summary>
    private bool Compare(ReadOnlySpan<double> row, ReadOnlySpan<double> rival)
    {
        int variables = _definition.VariableCount, first = Bits(row[..variables]).CommonPrefixLength(Bits(rival));
        if (first == variables)
        {
            return false;
        }

        VariableInfo variable = _definition.Variables[first];
        int start = variable.Group?.Start ?? first, end = start + (variable.Group?.Length ?? 1);
        if (!Bits(row[end..variables]).SequenceEqual(Bits(rival[end..variables])))
        {
            return false;
        }

        if (_quietPairs[start] == Matters)
        {
            return true;
        }

        if (!row[variables..].SequenceEqual(rival[variables..]))
        {
            _quietPairs[start] = Matters;
            _undecided--;
        }
        else if (!row[variables..].Contains(double.NaN))
        {
            (int from, int to) = (CellOf(variable, row[first]), CellOf(variable, rival[first]));
            _quietPairs[start] = Math.Min(_quietPairs[start] + 1, int.MaxValue / 2);
            _crossedCells[start] |= VariablePlaces.IsLabel(variable)
                ? (1UL << from) | (1UL << to)
                : (2UL << Math.Max(from, to)) - (1UL << Math.Min(from, to));
        }

        return true;
    }
}
