using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Solver.Core.Cities;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Storage;

/// <summary>
/// A city as the store keeps it: the format version in a byte; rows, columns, the number of customers, then x and y of
/// the depot and each customer, in 16 bits each; then every light in 32 bits, as G + 1024 R + 1024² t. Little-endian.
/// </summary>
internal static class PackedCity
{
    private const byte FormatVersion = 1;

    public static CityRow Pack(City city)
    {
        var stops = city.Customers.Prepend(city.Depot).SelectMany(at => new[] { at.X, at.Y });
        int[] numbers = [city.Rows, city.Columns, city.Customers.Count, .. stops];
        var header = Array.ConvertAll(numbers, number => (ushort)number);
        byte[] packed =
            [FormatVersion, .. MemoryMarshal.AsBytes(header.AsSpan()), .. MemoryMarshal.AsBytes(city.Lights)];
        return new CityRow { Hash = Convert.ToHexStringLower(SHA256.HashData(packed)), Packed = packed };
    }

    /// <exception cref="InvalidDataException">The bytes are of a newer format, or damaged.</exception>
    public static City Unpack(CityRow row)
    {
        using var reader = new BinaryReader(new MemoryStream(row.Packed));
        if (row.Packed is not [FormatVersion, ..] || Convert.ToHexStringLower(SHA256.HashData(row.Packed)) != row.Hash)
        {
            throw new InvalidDataException("The stored city is damaged, or was stored by a newer version of Solver.");
        }

        reader.ReadByte();
        var (rows, columns, customers) = (reader.ReadUInt16(), reader.ReadUInt16(), reader.ReadUInt16());
        Crossing[] stops =
            [.. Enumerable.Range(0, customers + 1).Select(_ => new Crossing(reader.ReadUInt16(), reader.ReadUInt16()))];
        var lights = GC.AllocateUninitializedArray<Light>(rows * columns);
        reader.ReadExactly(MemoryMarshal.AsBytes(lights.AsSpan()));
        return new City(rows, columns, stops[0], stops[1..], lights);
    }
}
