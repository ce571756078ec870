using System.Runtime.CompilerServices;

namespace Solver.Core.Running;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, it is certain to give the same numbers on every runtime.</summary>
internal sealed class Dice(ulong seed)
{
    /// <summary>2^64 divided by the golden ratio. It is also the multiplier of Fibonacci hashing.</summary>
    public const ulong Golden = 0x9E3779B97F4A7C15;

    private ulong _state = seed;

    public void Reseed(ulong seed) => _state = seed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        _state += Golden;
        var bits = _state;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A number from <paramref name="least"/> to <paramref name="most"/>, both included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Roll(int least, int most)
    {
        // The upper 32 bits are a fraction of 2^32, which is scaled to the number of choices.
        var fraction = Next() >> 32;
        var choices = (ulong)(most - least + 1);
        return least + (int)((fraction * choices) >> 32);
    }

    /// <summary>A whole number from 0, below some count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count) => Roll(0, count - 1);

    /// <summary>A number from 0, below 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Share() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    /// <summary>True with some probability, from 0 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Happens(double probability) => Share() < probability;

    /// <summary>True in so many of a hundred rolls.</summary>
    public bool Chance(int percent) => Roll(1, 100) <= percent;

    public T Pick<T>(params ReadOnlySpan<T> choices) => choices[Roll(0, choices.Length - 1)];

    public void Shuffle<T>(Span<T> items)
    {
        for (var index = items.Length - 1; index > 0; index--)
        {
            var other = Roll(0, index);
            (items[index], items[other]) = (items[other], items[index]);
        }
    }
}
