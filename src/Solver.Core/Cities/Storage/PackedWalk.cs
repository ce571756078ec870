using System.Buffers.Binary;

namespace Solver.Core.Cities.Storage;

/// <summary>
/// A walk's stored form: <see cref="Format"/> in a byte, x and y of its first crossing in 16 bits each, the number of
/// steps in 32, then two bits a step from the low end of each byte: north, east, south, west. Little-endian.
/// </summary>
internal static class PackedWalk
{
    public const byte Format = 1;

    // Where the header's fields lie.
    private const int X = 1;
    private const int Y = 3;
    private const int StepCount = 5;
    private const int HeaderBytes = 9;

    private static readonly (int X, int Y)[] Directions = [(-1, 0), (0, 1), (1, 0), (0, -1)];

    /// <summary>Packs a walk in which each crossing is a neighbour of the one before.</summary>
    public static byte[] Pack(IReadOnlyList<Crossing> walk)
    {
        var steps = walk.Count - 1;
        var packed = new byte[LengthFor(steps)];
        packed[0] = Format;
        BinaryPrimitives.WriteUInt16LittleEndian(packed.AsSpan(X), (ushort)walk[0].X);
        BinaryPrimitives.WriteUInt16LittleEndian(packed.AsSpan(Y), (ushort)walk[0].Y);
        BinaryPrimitives.WriteInt32LittleEndian(packed.AsSpan(StepCount), steps);
        for (var step = 0; step < steps; step++)
        {
            var from = walk[step];
            var to = walk[step + 1];
            var direction = Array.IndexOf(Directions, (to.X - from.X, to.Y - from.Y));
            packed[HeaderBytes + (step / 4)] |= (byte)(direction << (step % 4 * 2));
        }

        return packed;
    }

    /// <exception cref="InvalidDataException">The bytes are no walk.</exception>
    public static Crossing[] Unpack(ReadOnlySpan<byte> packed)
    {
        var steps = packed.Length < HeaderBytes ? -1 : BinaryPrimitives.ReadInt32LittleEndian(packed[StepCount..]);
        if (steps < 0 || packed.Length != LengthFor(steps))
        {
            throw new InvalidDataException("The stored tour is damaged.");
        }

        var walk = new Crossing[steps + 1];
        walk[0] = new Crossing(
            BinaryPrimitives.ReadUInt16LittleEndian(packed[X..]), BinaryPrimitives.ReadUInt16LittleEndian(packed[Y..]));
        for (var step = 0; step < steps; step++)
        {
            var (x, y) = Directions[(packed[HeaderBytes + (step / 4)] >> (step % 4 * 2)) & 3];
            walk[step + 1] = new Crossing(walk[step].X + x, walk[step].Y + y);
        }

        return walk;
    }

    private static long LengthFor(int steps) => HeaderBytes + ((steps + 3L) / 4);
}
