using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Solver.Core.Cities.Files;

/// <summary>
/// The fast path of the city reader, for lines as programs write them: five numbers of one to four digits, single
/// spaces, and a line end. It judges nothing: it stops at any other line, or illegal one, and leaves that to
/// <see cref="CityParser"/>.
/// </summary>
internal sealed class CleanLights(int rows, int columns, Light[] lights)
{
    /// <summary>The bytes looked at for one line. The longest clean line has 26.</summary>
    private const int Window = 32;

    private const int ShapeBits = 10;

    /// <summary>The shapes met lately, by a hash of their gaps. A real file has a few dozen at a time.</summary>
    private readonly LineShape[] _shapes = new LineShape[1 << ShapeBits];

    /// <summary>Stores the lights of the leading clean lines, and says how many lines and bytes they were.</summary>
    /// <remarks>Optimised at its first call: the largest file is read before tiered compilation would act.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Lines, int Bytes) Take(ReadOnlySpan<byte> text)
    {
        var lines = 0;
        var used = 0;
        while (used <= text.Length - Window && BitConverter.IsLittleEndian)
        {
            ref var line = ref Unsafe.Add(ref MemoryMarshal.GetReference(text), used);
            var front = Vector128.LoadUnsafe(ref line);
            var back = Vector128.LoadUnsafe(ref line, 16);

            // One bit a byte. The line ends at the first gap that is no space; the top bit stands in if there is none.
            var gaps = NonDigits(front) | (NonDigits(back) << 16) | (1u << 31);
            var ends = (gaps & ~(Spaces(front) | (Spaces(back) << 16))) | (1u << 31);
            gaps &= ends ^ (ends - 1);
            ref var shape = ref _shapes[(gaps * 0x9E3779B1) >> (32 - ShapeBits)];
            if (shape.Gaps != gaps && !LineShape.TryMake(gaps, ref shape))
            {
                break;
            }

            var length = BitOperations.TrailingZeroCount(ends) + 1;
            if (Unsafe.Add(ref line, length - 1) != '\n')
            {
                if (Unsafe.Add(ref line, length - 1) != '\r')
                {
                    break;
                }

                if (Unsafe.Add(ref line, length) == '\n')
                {
                    length++;
                }
            }

            var place = Numbers(front, shape.Place);
            var times = Numbers(Vector128.LoadUnsafe(ref line, shape.TimesStart), shape.Times);
            if (!TryStore(place[0] - 1, place[1] - 1, times[0], times[1], times[2]))
            {
                break;
            }

            used += length;
            lines++;
        }

        return (lines, used);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint NonDigits(Vector128<byte> bytes) =>
        Vector128.GreaterThan(bytes - Vector128.Create((byte)'0'), Vector128.Create((byte)9))
            .ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Spaces(Vector128<byte> bytes) =>
        Vector128.Equals(bytes, Vector128.Create((byte)' ')).ExtractMostSignificantBits();

    /// <summary>Moves each number's digits into a lane of its own, joins them in pairs, and the pairs in one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> Numbers(Vector128<byte> bytes, Vector128<byte> picks)
    {
        var digits = Vector128.Shuffle(bytes - Vector128.Create((byte)'0'), picks);
        var pairs = (digits.AsUInt16() * ((10 << 8) + 1)) >> 8;
        return (pairs.AsUInt32() * ((100 << 16) + 1)) >> 16;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryStore(uint row, uint column, uint green, uint red, uint cross)
    {
        if (row >= (uint)rows
            || column >= (uint)columns
            || green - 1 >= Rules.MaxLightSeconds
            || red - 1 >= Rules.MaxLightSeconds
            || cross - 1 >= green)
        {
            return false;
        }

        ref var light = ref lights[(row * (uint)columns) + column];
        if (Unsafe.As<Light, uint>(ref light) != 0)
        {
            return false;
        }

        light = new Light((int)green, (int)red, (int)cross);
        return true;
    }
}
