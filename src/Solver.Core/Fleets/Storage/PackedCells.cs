using System.Numerics;
using System.Runtime.CompilerServices;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Storage;

/// <summary>
/// The stored form of a matrix whose entries are at least -1. Each is stored plus one, in as many bytes as the largest
/// needs, and a first byte gives that width. Blocks follow, each with the lowest bytes of all its entries, then the
/// next higher ones, and so on. The high bytes vary little, and so compress well when they lie together.
/// </summary>
internal static class PackedCells
{
    /// <summary>It is part of the format. A block stays in a core's own cache.</summary>
    private const int BlockCells = 32 * 1024;

    private const int BitsPerByte = 8;

    public static int LengthOf(int[] cells) => 1 + (WidthOf(cells) * cells.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Write(Stream stream, int[] cells)
    {
        var width = WidthOf(cells);
        stream.WriteByte((byte)width);
        var plane = new byte[Math.Min(BlockCells, cells.Length)];
        for (var start = 0; start < cells.Length; start += BlockCells)
        {
            var block = cells.AsSpan(start, Math.Min(BlockCells, cells.Length - start));
            for (var shift = 0; shift < width * BitsPerByte; shift += BitsPerByte)
            {
                for (var index = 0; index < block.Length; index++)
                {
                    plane[index] = (byte)((block[index] + 1) >> shift);
                }

                stream.Write(plane, 0, block.Length);
            }
        }
    }

    /// <summary>Takes a matrix of so many entries off the front of some bytes.</summary>
    /// <exception cref="InvalidDataException">They do not hold one.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Read(ref ReadOnlySpan<byte> bytes, int count)
    {
        if (bytes is not [>= 1 and <= sizeof(int) and var width, ..] || bytes.Length <= (long)width * count)
        {
            throw PackedFields.Damaged();
        }

        bytes = bytes[1..];
        var cells = GC.AllocateUninitializedArray<int>(count);
        for (var start = 0; start < count; start += BlockCells)
        {
            var block = cells.AsSpan(start, Math.Min(BlockCells, count - start));
            block.Fill(-1);
            for (var shift = 0; shift < width * BitsPerByte; shift += BitsPerByte)
            {
                var plane = bytes[..block.Length];
                bytes = bytes[block.Length..];
                for (var index = 0; index < block.Length; index++)
                {
                    block[index] += plane[index] << shift;
                }
            }
        }

        return cells;
    }

    private static int WidthOf(int[] cells) => (BitOperations.Log2((uint)(cells.Max() + 1)) / BitsPerByte) + 1;
}
