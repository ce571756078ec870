namespace Solver.Sheets;

/// <summary>A file that a user gave.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Bytes">Its content.</param>
public sealed record NamedFile(string Name, byte[] Bytes)
{
    /// <summary>Bounds the memory. A matrix of 2,000 places in OSRM's JSON takes 30 MB.</summary>
    public const int MostBytes = 40_000_000;
}
