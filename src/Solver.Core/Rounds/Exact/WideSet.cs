using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Solver.Core.Running;

namespace Solver.Core.Rounds.Exact;

/// <summary>A set of up to 256 stops. The default value is empty.</summary>
internal readonly struct WideSet(Vector256<ulong> bits) : IEquatable<WideSet>
{
    /// <summary>By stop: the set of that stop alone. A shift of a 64-bit word counts modulo 64.</summary>
    private static readonly WideSet[] Singles =
    [
        .. Enumerable.Range(0, 256)
            .Select(stop => new WideSet(Vector256<ulong>.Zero.WithElement(stop >> 6, 1UL << stop))),
    ];

    private readonly Vector256<ulong> _bits = bits;

    public bool IsEmpty => _bits == Vector256<ulong>.Zero;

    public int Size => BitOperations.PopCount(_bits[0]) + BitOperations.PopCount(_bits[1])
        + BitOperations.PopCount(_bits[2]) + BitOperations.PopCount(_bits[3]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideSet With(int stop) => new(_bits | Singles[stop]._bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideSet Except(WideSet other) => new(Vector256.AndNot(_bits, other._bits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int stop) => (_bits & Singles[stop]._bits) != Vector256<ulong>.Zero;

    /// <summary>Writes its members in ascending order, and gives them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<byte> Members(Span<byte> buffer)
    {
        var count = 0;
        for (var word = 0; word < Vector256<ulong>.Count; word++)
        {
            // Each step clears the lowest bit that is set.
            for (var rest = _bits[word]; rest != 0; rest &= rest - 1)
            {
                buffer[count++] = (byte)((word << 6) + BitOperations.TrailingZeroCount(rest));
            }
        }

        return buffer[..count];
    }

    public bool Equals(WideSet other) => _bits == other._bits;

    public override bool Equals(object? obj) => obj is WideSet other && Equals(other);

    public override int GetHashCode()
    {
        // Fibonacci hashing, one word after another.
        var hash = _bits[0];
        hash = (hash * Dice.Golden) + _bits[1];
        hash = (hash * Dice.Golden) + _bits[2];
        hash = (hash * Dice.Golden) + _bits[3];
        hash ^= hash >> 32;
        return (int)((hash * Dice.Golden) >> 32);
    }
}
