using System.Buffers.Binary;
using System.IO.Compression;

namespace Solver.Core.Formats;

/// <summary>The outside of a saved search: a format byte, then fields under zlib, which checksums them.</summary>
internal static class SealedFields
{
    public static byte[] Write(byte format, Action<BinaryWriter> writeFields)
    {
        using var bytes = new MemoryStream();
        bytes.WriteByte(format);
        using (var packed = new ZLibStream(bytes, CompressionLevel.Optimal, leaveOpen: true))
        using (var writer = new BinaryWriter(new BufferedStream(packed)))
        {
            writeFields(writer);
        }

        return bytes.ToArray();
    }

    /// <exception cref="InvalidDataException">The bytes are damaged or cut off.</exception>
    public static T Read<T>(byte[] bytes, Func<BinaryReader, T> readFields)
    {
        using var fields = new MemoryStream();
        using (var packed = new ZLibStream(new MemoryStream(bytes, 1, bytes.Length - 1), CompressionMode.Decompress))
        {
            packed.CopyTo(fields);
        }

        // By default .NET takes data that stops short of its checksum as whole. It could pass for a state of 1.0.
        if (bytes.Length <= sizeof(uint)
            || BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(^sizeof(uint))) != Adler32(fields.ToArray()))
        {
            throw new InvalidDataException("The learnt state is damaged or cut off.");
        }

        fields.Position = 0;
        try
        {
            return readFields(new BinaryReader(fields));
        }
        catch (Exception exception) when (exception is EndOfStreamException or FormatException)
        {
            throw new InvalidDataException("The learnt state is cut off.", exception);
        }
    }

    /// <summary>The checksum that ends zlib data, by RFC 1950.</summary>
    private static uint Adler32(ReadOnlySpan<byte> bytes)
    {
        const uint Modulus = 65521;
        var sum = 1u;
        var sumOfSums = 0u;
        foreach (var value in bytes)
        {
            sum = (sum + value) % Modulus;
            sumOfSums = (sumOfSums + sum) % Modulus;
        }

        return (sumOfSums << 16) | sum;
    }
}
