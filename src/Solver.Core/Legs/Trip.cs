using Solver.Core.Cities;

namespace Solver.Core.Legs;

/// <summary>What the search solves: leave a start, pass some customers, arrive at the city's depot.</summary>
/// <remarks>
/// Stops are numbered: the customers from 0, then <see cref="Start"/>, then <see cref="Home"/>, so a set of stops fits
/// a <see cref="ulong"/>. The time at a stop is when the robot leaves it, except at home, where it is the arrival.
/// Times fit an <see cref="int"/>: 61 legs of 6,000 streets at 3,029 s each stay below 1.2 billion.
/// </remarks>
internal sealed class Trip
{
    /// <summary>The length of a row that holds a value for each stop: a whole number of vectors of any width.</summary>
    public const int RowLength = 64;

    /// <summary>The latest start that keeps every time within an <see cref="int"/>.</summary>
    public const int LatestStart = 500_000_000;

    private readonly int[] _cells;

    public Trip(City city)
        : this(city, city.Depot, 0, city.Customers)
    {
    }

    public Trip(City city, Crossing start, int startTime, IReadOnlyList<Crossing> customers)
    {
        (City, StartTime, Customers) = (city, startTime, customers.Count);
        _cells = [.. customers.Append(start).Append(city.Depot).Select(at => ((at.X - 1) * city.Columns) + at.Y - 1)];
    }

    public City City { get; }

    public int StartTime { get; }

    /// <summary>How many customers there are.</summary>
    public int Customers { get; }

    public int Start => Customers;

    public int Home => Customers + 1;

    public int Stops => Customers + 2;

    public ulong AllCustomers => (1UL << Customers) - 1;

    /// <summary>Whether the start is the depot, so that an order can be driven in either direction.</summary>
    public bool IsRound => _cells[Start] == _cells[Home];

    /// <summary>A stop's index in <see cref="City.Lights"/>.</summary>
    public int Cell(int stop) => _cells[stop];

    public Crossing CrossingAt(int cell) => new((cell / City.Columns) + 1, (cell % City.Columns) + 1);

    /// <summary>The light paid at a stop that is reached; none at home.</summary>
    public Light? LightAt(int stop) => stop == Home ? null : City.Lights[_cells[stop]];

    /// <summary>The time at a stop for a robot that arrives there at <paramref name="arrival"/>.</summary>
    public int TimeAt(int stop, int arrival) => LightAt(stop)?.Leave(arrival) ?? arrival;

    /// <summary>The customers in the order in which a walk first passes them.</summary>
    public byte[] OrderOf(IEnumerable<Crossing> walk)
    {
        var waiting = Enumerable.Range(0, Customers).ToDictionary(stop => CrossingAt(_cells[stop]), stop => (byte)stop);
        var order = new List<byte>(Customers);
        foreach (var at in walk)
        {
            if (waiting.Remove(at, out var customer))
            {
                order.Add(customer);
            }
        }

        return [.. order];
    }
}
