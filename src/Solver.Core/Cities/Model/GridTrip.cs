using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Model;

/// <summary>A trip whose stops are crossings of a city, and whose home is its depot.</summary>
/// <remarks>
/// A cell is a crossing's index in <see cref="City.Lights"/>. Times fit an <see cref="int"/>: 61 legs of 6,000 streets
/// at 3,029 s each stay below 1.2 billion.
/// </remarks>
internal sealed class GridTrip : Trip
{
    /// <summary>The latest departure that keeps every time within an <see cref="int"/>.</summary>
    public const int LatestDeparture = 500_000_000;

    private readonly int[] _cells;

    public GridTrip(City city)
        : this(city, city.Depot, 0, city.Customers)
    {
    }

    public GridTrip(City city, Crossing origin, int departure, IReadOnlyList<Crossing> customers)
        : base(customers.Count, departure)
    {
        City = city;
        Crossing[] crossings = [.. customers, origin, city.Depot];
        _cells = Array.ConvertAll(crossings, at => ((at.X - 1) * city.Columns) + (at.Y - 1));
    }

    public City City { get; }

    /// <summary>Whether the origin is the depot.</summary>
    public bool IsClosed => _cells[Origin] == _cells[Home];

    public int Cell(int stop) => _cells[stop];

    public int[] CellsOf(ulong stops) => Array.ConvertAll(stops.Members(), Cell);

    public Crossing CrossingAt(int cell) => new((cell / City.Columns) + 1, (cell % City.Columns) + 1);

    /// <summary>The light paid at a stop that is reached; none at home.</summary>
    public Light? LightAt(int stop) => stop == Home ? null : City.Lights[_cells[stop]];

    /// <summary>The time at a stop for a robot that arrives there at <paramref name="arrival"/>.</summary>
    public int TimeAt(int stop, int arrival) => LightAt(stop)?.Leave(arrival) ?? arrival;

    /// <summary>The customers in the order in which a walk first passes them.</summary>
    public byte[] OrderOf(IEnumerable<Crossing> walk)
    {
        var unvisited =
            Enumerable.Range(0, Customers).ToDictionary(stop => CrossingAt(_cells[stop]), stop => (byte)stop);
        var order = new List<byte>(Customers);
        foreach (var at in walk)
        {
            if (unvisited.Remove(at, out var customer))
            {
                order.Add(customer);
            }
        }

        return [.. order];
    }
}
