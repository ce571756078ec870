namespace Solver.Jobs.Storage.Rows;

/// <summary>A city, stored once however many inputs hold it.</summary>
internal sealed class CityRow
{
    /// <summary>The SHA-256 of <see cref="Packed"/>, in hexadecimal.</summary>
    public required string Hash { get; init; }

    /// <summary>See <see cref="PackedCity"/>.</summary>
    public required byte[] Packed { get; init; }
}
