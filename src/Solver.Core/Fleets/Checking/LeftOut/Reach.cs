using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking.LeftOut;

/// <summary>Bounds on when the vehicles of one profile can be at each task's place, by any detour.</summary>
/// <remarks>
/// Matrices need not obey the triangle inequality, so a direct leg proves nothing. This is Dijkstra's algorithm from
/// all starts at once, and towards all ends, with each leg at the quickest that any of the vehicles drives it.
/// </remarks>
internal sealed class Reach
{
    /// <summary>Beyond every moment of a fleet, and safe to add a day's legs to.</summary>
    public const long Forever = 1L << 61;

    private readonly Roads _roads;
    private readonly int[] _places;
    private readonly Lazy<long[]> _earliest;

    /// <summary>Negated, so that less is better here too.</summary>
    private readonly Lazy<long[]> _latest;

    public Reach(RoutingProblem problem, TravelTable table)
    {
        Vehicle[] vehicles = [.. problem.Vehicles.Where(vehicle => vehicle.Profile == table.Name)];
        _roads = new(AtItsQuickest(table), vehicles.Max(vehicle => vehicle.SpeedFactor));
        _places = [.. problem.Tasks.Select(task => task.Visit.Place.Index).Distinct().Order()];
        var starts = vehicles.Select(vehicle => (vehicle.Start?.Index, vehicle.Shift.Start));
        var ends = vehicles.Select(vehicle => (vehicle.End?.Index, -Math.Min(vehicle.Shift.End, Forever)));
        _earliest = new(() => Spread(starts, _roads.Leg));
        _latest = new(() => Spread(ends, (to, from) => _roads.Leg(from, to)));
    }

    /// <summary>No vehicle is at the place sooner; null if no way leads there.</summary>
    public long? EarliestArrival(int place) => _earliest.Value[place] is not long.MaxValue and var time ? time : null;

    /// <summary>No vehicle that leaves the place later ends within its shift; null if no way leads back.</summary>
    public long? LatestDeparture(int place) => _latest.Value[place] is not long.MaxValue and var time ? -time : null;

    /// <summary>Of traffic that is given as factors, only the greatest matters here.</summary>
    private static TravelTable AtItsQuickest(TravelTable table) =>
        table.SpeedFactors is { } factors ? table with { Starts = [0], SpeedFactors = [factors.Max()] } : table;

    /// <summary>By place: the least sum of a source's time and the legs from there.</summary>
    private long[] Spread(IEnumerable<(int? Place, long Time)> sources, Func<int?, int?, int> legBetween)
    {
        var times = new long[_roads.Table.Side];
        Array.Fill(times, long.MaxValue);
        List<int> open = [.. _places];

        // Gives the position in the open places of the one that has the least time, or -1 if none is reached.
        int Relax(int? from, long time)
        {
            var nearest = -1;
            var least = long.MaxValue;
            for (var position = 0; position < open.Count; position++)
            {
                var place = open[position];
                if (time < times[place] && legBetween(from, place) is var leg && _roads.HasWay(leg))
                {
                    times[place] = Math.Min(times[place], time + _roads.LeastSeconds(leg));
                }

                if (times[place] < least)
                {
                    least = times[place];
                    nearest = position;
                }
            }

            return nearest;
        }

        var next = -1;
        foreach (var (place, time) in sources.Distinct())
        {
            next = Relax(place, time);
        }

        while (next >= 0)
        {
            var settled = open[next];
            open.RemoveAt(next);
            next = Relax(settled, times[settled]);
        }

        return times;
    }
}
