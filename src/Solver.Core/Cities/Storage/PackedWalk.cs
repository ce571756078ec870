using System.Buffers.Binary;

namespace Solver.Core.Cities.Storage;

/// <summary>
/// A walk's stored form: <see cref="Format"/> in a byte, x and y of its first crossing in 16 bits each, the number of
/// steps in 32, then two bits a step from the low end of each byte: north, east, south, west. Little-endian.
/// </summary>
internal static class PackedWalk
{
    public const byte Format = 1;

    private const int OffsetOfX = 1;
    private const int OffsetOfY = 3;
    private const int OffsetOfSteps = 5;
    private const int HeaderBytes = 9;

    private static readonly (int X, int Y)[] Directions = [(-1, 0), (0, 1), (1, 0), (0, -1)];

    /// <summary>Packs a walk in which each crossing is a neighbour of the one before.</summary>
    public static byte[] Pack(IReadOnlyList<Crossing> walk)
    {
        var steps = walk.Count - 1;
        var packed = new byte[LengthFor(steps)];
        packed[0] = Format;
        BinaryPrimitives.WriteUInt16LittleEndian(packed.AsSpan(OffsetOfX), (ushort)walk[0].X);
        BinaryPrimitives.WriteUInt16LittleEndian(packed.AsSpan(OffsetOfY), (ushort)walk[0].Y);
        BinaryPrimitives.WriteInt32LittleEndian(packed.AsSpan(OffsetOfSteps), steps);
        for (var step = 0; step < steps; step++)
        {
            var from = walk[step];
            var to = walk[step + 1];
            var direction = Array.IndexOf(Directions, (to.X - from.X, to.Y - from.Y));
            packed[ByteOf(step)] |= (byte)(direction << ShiftOf(step));
        }

        return packed;
    }

    /// <exception cref="InvalidDataException">The bytes are no walk.</exception>
    public static Crossing[] Unpack(ReadOnlySpan<byte> packed)
    {
        var steps = packed.Length < HeaderBytes ? -1 : BinaryPrimitives.ReadInt32LittleEndian(packed[OffsetOfSteps..]);
        if (steps < 0 || packed.Length != LengthFor(steps))
        {
            throw new InvalidDataException("The stored tour is damaged.");
        }

        var walk = new Crossing[steps + 1];
        var firstX = BinaryPrimitives.ReadUInt16LittleEndian(packed[OffsetOfX..]);
        var firstY = BinaryPrimitives.ReadUInt16LittleEndian(packed[OffsetOfY..]);
        walk[0] = new Crossing(firstX, firstY);
        for (var step = 0; step < steps; step++)
        {
            var direction = (packed[ByteOf(step)] >> ShiftOf(step)) & 0b11;
            var (x, y) = Directions[direction];
            walk[step + 1] = new Crossing(walk[step].X + x, walk[step].Y + y);
        }

        return walk;
    }

    private static int ByteOf(int step) => HeaderBytes + (step / 4);

    private static int ShiftOf(int step) => step % 4 * 2;

    private static long LengthFor(int steps) => HeaderBytes + ((steps + 3L) / 4);
}
