namespace Solver.Days.Model;

/// <summary>An amount of goods.</summary>
/// <param name="Weight">In kilograms.</param>
/// <param name="Volume">In cubic metres.</param>
/// <param name="Pieces">Parcels, crates or pallets.</param>
public readonly record struct Load(decimal Weight, decimal Volume, int Pieces)
{
    public static Load operator +(Load one, Load other) =>
        new(one.Weight + other.Weight, one.Volume + other.Volume, one.Pieces + other.Pieces);

    public static Load operator -(Load one, Load other) =>
        new(one.Weight - other.Weight, one.Volume - other.Volume, one.Pieces - other.Pieces);

    public static Load Sum(IEnumerable<Order> orders) =>
        orders.Aggregate(default(Load), (sum, order) => sum + order.Load);

    /// <summary>The greater of two in each dimension.</summary>
    public static Load Max(Load one, Load other) => new(
        Math.Max(one.Weight, other.Weight), Math.Max(one.Volume, other.Volume), Math.Max(one.Pieces, other.Pieces));
}

/// <summary>The most that a van carries at once. Null is no limit.</summary>
/// <param name="Weight">In kilograms.</param>
/// <param name="Volume">In cubic metres.</param>
/// <param name="Pieces">Parcels, crates or pallets.</param>
public sealed record Capacity(decimal? Weight = null, decimal? Volume = null, int? Pieces = null);
