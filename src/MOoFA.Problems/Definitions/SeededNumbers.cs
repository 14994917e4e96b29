namespace MOoFA.Problems;

/// <summary>
/// SplitMix64, for the data of random problems. It is apart from the solver's generator and from <see cref="Random"/>,
/// so that a change to either leaves the problems as they are.
/// </summary>
internal sealed class SeededNumbers(long seed)
{
    private ulong _state = unchecked((ulong)seed);

    /// <summary>A whole number in a range, both ends included.</summary>
    public int Next(int least, int most)
    {
        unchecked
        {
            ulong bits = _state += 0x9E3779B97F4A7C15;
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return least + (int)((bits ^ (bits >> 31)) % (ulong)(most - least + 1));
        }
    }
}
