using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using Solver.Core.Running;

namespace Solver.Core.Cities.Storage;

/// <summary>
/// A city's stored form: <see cref="Format"/> in a byte; rows, columns, the number of customers, then x and y of the
/// depot and each customer, in 16 bits each; then every light, row by row, in 32 bits as G + 1024 R + 1024² t.
/// Little-endian.
/// </summary>
internal static class PackedCity
{
    public const byte Format = 1;

    private const int LightBytes = 4;
    private const int LightsPerChunk = 1 << 14;
    private const int TimeBits = 10;
    private const int TimeMask = (1 << TimeBits) - 1;

    public static byte[] Pack(City city)
    {
        var header = HeaderOf(city);
        var packed = new byte[header.Length + (LightBytes * city.Lights.Length)];
        header.CopyTo(packed, 0);
        WriteLights(city.Lights, packed.AsSpan(header.Length));
        return packed;
    }

    /// <summary>The SHA-256 of what <see cref="Pack"/> gives.</summary>
    public static byte[] Hash(City city)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(HeaderOf(city));
        var chunk = new byte[LightBytes * LightsPerChunk];
        for (var first = 0; first < city.Lights.Length; first += LightsPerChunk)
        {
            var lights = city.Lights.Slice(first, Math.Min(LightsPerChunk, city.Lights.Length - first));
            WriteLights(lights, chunk);
            hash.AppendData(chunk, 0, LightBytes * lights.Length);
        }

        return hash.GetHashAndReset();
    }

    /// <exception cref="InvalidDataException">The bytes are no legal city.</exception>
    public static City Unpack(ReadOnlySpan<byte> packed)
    {
        try
        {
            var rest = packed[1..];
            var rows = ReadNumber(ref rest);
            var columns = ReadNumber(ref rest);
            var customers = ReadNumber(ref rest);
            var stops = new Crossing[customers + 1];
            for (var stop = 0; stop < stops.Length; stop++)
            {
                var x = ReadNumber(ref rest);
                var y = ReadNumber(ref rest);
                stops[stop] = new Crossing(x, y);
            }

            ArgumentOutOfRangeException.ThrowIfNotEqual(rest.Length, (long)LightBytes * rows * columns);
            return new City(rows, columns, stops[0], stops[1..], ReadLights(rest));
        }
        catch (ArgumentException exception)
        {
            throw new InvalidDataException("The stored city is damaged.", exception);
        }
    }

    private static byte[] HeaderOf(City city)
    {
        var stops = city.Customers.Prepend(city.Depot).SelectMany(at => new[] { at.X, at.Y });
        int[] numbers = [city.Rows, city.Columns, city.Customers.Count, .. stops];
        return [Format, .. numbers.SelectMany(number => new[] { (byte)number, (byte)(number >> 8) })];
    }

    private static int ReadNumber(ref ReadOnlySpan<byte> rest)
    {
        var number = BinaryPrimitives.ReadUInt16LittleEndian(rest);
        rest = rest[sizeof(ushort)..];
        return number;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteLights(ReadOnlySpan<Light> lights, Span<byte> bytes)
    {
        for (var cell = 0; cell < lights.Length; cell++)
        {
            var light = lights[cell];
            var times = light.Green | (light.Red << TimeBits) | (light.Cross << (2 * TimeBits));
            BinaryPrimitives.WriteInt32LittleEndian(bytes[(LightBytes * cell)..], times);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Light[] ReadLights(ReadOnlySpan<byte> bytes)
    {
        var lights = HugePages.For(GC.AllocateUninitializedArray<Light>(bytes.Length / LightBytes));
        for (var cell = 0; cell < lights.Length; cell++)
        {
            var times = BinaryPrimitives.ReadInt32LittleEndian(bytes[(LightBytes * cell)..]);
            var green = times & TimeMask;
            var red = (times >> TimeBits) & TimeMask;
            var cross = times >> (2 * TimeBits);
            lights[cell] = new Light(green, red, cross);
        }

        return lights;
    }
}
