namespace Solver.Core.MultiStart;

/// <summary>The stops that the search orders: leave an origin, visit every customer, arrive home.</summary>
/// <remarks>
/// Stops are numbered: the customers from 0, then <see cref="Origin"/>, then <see cref="Home"/>. The time at a stop is
/// when it is left, except at home, where it is the arrival. Times are seconds. For any order they must fit an
/// <see cref="int"/>, and with cheap rows or tables stay below <see cref="Never"/>.
/// </remarks>
/// <param name="customers">How many customers there are; with the two ends, fewer than 256.</param>
/// <param name="departure">When the origin is left.</param>
internal class Trip(int customers, int departure)
{
    /// <summary>The length of a row that holds a value for each stop: a whole number of vectors of any width.</summary>
    public const int RowLength = 64;

    /// <summary>Stands for no time at all, with room left in an <see cref="int"/> to add an estimate.</summary>
    public const int Never = 1_500_000_000;

    public int Customers { get; } = customers;

    public int Departure { get; } = departure;

    public int Origin => Customers;

    public int Home => Customers + 1;

    public int Stops => Customers + 2;

    public ulong AllCustomers => (1UL << Customers) - 1;

    /// <summary>The legs of an order, from the origin to home.</summary>
    public IEnumerable<(int From, int To)> LegsOf(byte[] order)
    {
        int[] stops = [Origin, .. order, Home];
        return stops.Zip(stops.Skip(1));
    }
}
