namespace Solver.Core.Cities.Contest;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, it is certain to give the same numbers on every runtime.</summary>
internal sealed class Dice(ulong seed)
{
    private ulong _state = seed;

    public ulong Next()
    {
        var bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A number from <paramref name="least"/> to <paramref name="most"/>, both included.</summary>
    public int Roll(int least, int most) => least + (int)(((Next() >> 32) * (ulong)(most - least + 1)) >> 32);
}
