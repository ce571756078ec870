namespace Solver.Core.Fleets;

/// <summary>Marks a fleet from a VRPLIB or Solomon file, whose solutions are written in VRPLIB's format.</summary>
/// <param name="Decimals">Its distances, times and costs are the file's times ten to this power.</param>
/// <param name="VehiclesDiffer">Whether a route's number must name its vehicle.</param>
internal readonly record struct VrplibForm(int Decimals, bool VehiclesDiffer)
{
    /// <summary>Of a cost that a solution claims. A fleet has at most three.</summary>
    public const int MostDecimals = 18;

    public long Scale => (long)Math.Pow(10, Decimals);

    /// <summary>A cost in the file's unit, with all its decimals.</summary>
    public decimal InUnitOfFile(long cost) => new((int)cost, (int)(cost >> 32), 0, isNegative: false, (byte)Decimals);
}
