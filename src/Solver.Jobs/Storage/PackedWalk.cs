using Solver.Core.Cities;

namespace Solver.Jobs.Storage;

/// <summary>
/// A walk as the store keeps it: the format version in a byte, x and y of its start in 16 bits each, the number of
/// steps in 32, then two bits a step from the low end of each byte. Little-endian.
/// </summary>
internal static class PackedWalk
{
    private const byte FormatVersion = 1;

    private static readonly (int X, int Y)[] Steps = [(-1, 0), (0, 1), (1, 0), (0, -1)];

    /// <summary>Packs a walk in which each crossing is a neighbour of the one before.</summary>
    public static byte[] Pack(IReadOnlyList<Crossing> walk)
    {
        var steps = new byte[(walk.Count + 2) / 4];
        for (var step = 0; step < walk.Count - 1; step++)
        {
            var (from, to) = (walk[step], walk[step + 1]);
            steps[step / 4] |= (byte)(Array.IndexOf(Steps, (to.X - from.X, to.Y - from.Y)) << (step % 4 * 2));
        }

        using var packed = new MemoryStream();
        using var writer = new BinaryWriter(packed);
        writer.Write(FormatVersion);
        writer.Write((ushort)walk[0].X);
        writer.Write((ushort)walk[0].Y);
        writer.Write(walk.Count - 1);
        writer.Write(steps);
        return packed.ToArray();
    }

    /// <exception cref="InvalidDataException">The bytes are of a newer format.</exception>
    public static Crossing[] Unpack(byte[] packed)
    {
        using var reader = new BinaryReader(new MemoryStream(packed));
        if (reader.ReadByte() != FormatVersion)
        {
            throw new InvalidDataException("The tour was stored by a newer version of Solver.");
        }

        var start = new Crossing(reader.ReadUInt16(), reader.ReadUInt16());
        var walk = new Crossing[reader.ReadInt32() + 1];
        var steps = packed.AsSpan((int)reader.BaseStream.Position);
        walk[0] = start;
        for (var step = 0; step < walk.Length - 1; step++)
        {
            var (x, y) = Steps[(steps[step / 4] >> (step % 4 * 2)) & 3];
            walk[step + 1] = new Crossing(walk[step].X + x, walk[step].Y + y);
        }

        return walk;
    }
}
