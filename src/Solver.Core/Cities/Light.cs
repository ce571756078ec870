using System.Runtime.CompilerServices;

namespace Solver.Core.Cities;

/// <summary>A traffic light that turns green at time 0, packed into 32 bits. The default value is no light.</summary>
public readonly record struct Light
{
    private const int FieldBits = 10;
    private const uint FieldMask = (1 << FieldBits) - 1;

    private readonly uint _bits;

    /// <summary>Makes a light from its three times, in seconds.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The times break the contest's rules.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Light(int green, int red, int cross)
    {
        if (!AreLegal(green, red, cross))
        {
            ThrowIllegal(green, red, cross);
        }

        _bits = (uint)(green | (red << FieldBits) | (cross << (2 * FieldBits)));
    }

    /// <summary>Seconds of green, G.</summary>
    public int Green => (int)(_bits & FieldMask);

    /// <summary>Seconds of red, R.</summary>
    public int Red => (int)((_bits >> FieldBits) & FieldMask);

    /// <summary>Seconds that crossing takes, t.</summary>
    public int Cross => (int)(_bits >> (2 * FieldBits));

    /// <summary>Seconds from one start of green to the next.</summary>
    public int Period => Green + Red;

    /// <summary>The mean seconds of waiting for a robot that arrives at a random time.</summary>
    /// <remarks>In each period R + t - 1 arrivals are too late to cross, and they wait 1, 2, … seconds.</remarks>
    internal double MeanWait => (Red + Cross - 1) * (Red + Cross) / (2.0 * Period);

    /// <summary>The mean seconds of waiting and crossing.</summary>
    internal int MeanSeconds => Cross + (int)MeanWait;

    /// <summary>When a robot that arrives at <paramref name="arrival"/> has waited and crossed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Leave(int arrival)
    {
        var phase = (int)((uint)arrival % (uint)Period);

        // A mask, not a branch: red or green is a coin toss that no predictor learns.
        var mustWait = (Green - Cross - phase) >> 31;
        return arrival + Cross + ((Period - phase) & mustWait);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreLegal(int green, int red, int cross) =>
        (uint)(green - 1) < Rules.MaxLightSeconds
        && (uint)(red - 1) < Rules.MaxLightSeconds
        && (uint)(cross - 1) < (uint)green;

    private static void ThrowIllegal(int green, int red, int cross) =>
        throw new ArgumentOutOfRangeException(
            null, $"G = {green}, R = {red}, t = {cross}: each must be 1 to {Rules.MaxLightSeconds}, and t at most G.");
}
