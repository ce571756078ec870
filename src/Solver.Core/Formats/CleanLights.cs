using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Solver.Core.Cities;

namespace Solver.Core.Formats;

/// <summary>
/// The fast path of the city reader, for lines as programs write them: five numbers of one to four digits, single
/// spaces, and a line end. It judges nothing: it stops at any other line, or illegal one, and leaves that to
/// <see cref="CityParser"/>.
/// </summary>
internal static class CleanLights
{
    /// <summary>The bytes looked at for one line. The longest clean line has 26.</summary>
    private const int Window = 32;

    private const int MostDigits = 4;

    /// <summary>Stores the lights of the leading clean lines, and says how many lines and bytes they were.</summary>
    /// <remarks>Optimised at its first call: a whole run of the reader is over before tiered compilation acts.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int Lines, int Bytes) Take(ReadOnlySpan<byte> text, int rows, int columns, Span<Light> lights)
    {
        var (lines, used) = (0, 0);
        while (used <= text.Length - Window)
        {
            ref var line = ref Unsafe.Add(ref MemoryMarshal.GetReference(text), used);
            var (front, back) = (Vector128.LoadUnsafe(ref line), Vector128.LoadUnsafe(ref line, 16));

            // One bit a byte. Five numbers of at most four digits end by byte 24, so every read below is in view.
            var gaps = NonDigits(front) | (NonDigits(back) << 16);
            var spaces = Spaces(front) | (Spaces(back) << 16);
            var end = BitOperations.TrailingZeroCount(gaps & ~spaces);
            var afterRow = NextGap(ref gaps);
            var afterColumn = NextGap(ref gaps);
            var afterGreen = NextGap(ref gaps);
            var afterRed = NextGap(ref gaps);

            // Each is the bytes by which a number falls short of four digits: 0 to 3 on a clean line.
            var rowPad = MostDigits - afterRow;
            var columnPad = MostDigits + 1 + afterRow - afterColumn;
            var greenPad = MostDigits + 1 + afterColumn - afterGreen;
            var redPad = MostDigits + 1 + afterGreen - afterRed;
            var crossPad = MostDigits + 1 + afterRed - end;
            if (NextGap(ref gaps) != end || (uint)(rowPad | columnPad | greenPad | redPad | crossPad) >= MostDigits)
            {
                break;
            }

            var next = end + 1;
            if (Unsafe.Add(ref line, end) != '\n')
            {
                if (Unsafe.Add(ref line, end) != '\r')
                {
                    break;
                }

                if (Unsafe.Add(ref line, next) == '\n')
                {
                    next++;
                }
            }

            var row = Number(ref line, 0, rowPad) - 1;
            var column = Number(ref line, afterRow + 1, columnPad) - 1;
            var green = Number(ref line, afterColumn + 1, greenPad);
            var red = Number(ref line, afterGreen + 1, redPad);
            var cross = Number(ref line, afterRed + 1, crossPad);
            if ((uint)row >= (uint)rows
                || (uint)column >= (uint)columns
                || (uint)(green - 1) >= Rules.MaxLightSeconds
                || (uint)(red - 1) >= Rules.MaxLightSeconds
                || (uint)(cross - 1) >= (uint)green)
            {
                break;
            }

            ref var light = ref lights[(row * columns) + column];
            if (Unsafe.As<Light, uint>(ref light) != 0)
            {
                break;
            }

            light = new Light(green, red, cross);
            used += next;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextGap(ref uint gaps)
    {
        var at = BitOperations.TrailingZeroCount(gaps);
        gaps &= gaps - 1;
        return at;
    }

    /// <summary>Pads the digits with leading zeros by a shift, then joins them in pairs and the pairs in one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Number(ref byte line, int start, int pad)
    {
        var bytes = Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref line, start));
        bytes = BitConverter.IsLittleEndian ? bytes : BinaryPrimitives.ReverseEndianness(bytes);
        var digits = (bytes << (8 * pad)) & 0x0F0F0F0F;
        var pairs = ((digits * ((10 << 8) + 1)) >> 8) & 0x00FF00FF;
        return (int)((pairs * ((100 << 16) + 1)) >> 16);
    }
}
