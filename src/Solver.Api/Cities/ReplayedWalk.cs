using Solver.Core.Cities;

namespace Solver.Api.Cities;

/// <summary>A walk as the replay drives it, in a few bytes a crossing. Times are seconds.</summary>
/// <param name="Start">Its first crossing.</param>
/// <param name="StartTime">When the robot leaves there.</param>
/// <param name="Moves">One letter a street: N (up a row), E, S or W. Each takes 30 s.</param>
/// <param name="Waits">At each crossing, how long the robot stands.</param>
/// <param name="CrossTimes">At each crossing, how long it then takes to cross.</param>
/// <param name="Stops">The steps at which a customer is first reached, the start being step 0.</param>
internal sealed record ReplayedWalk(
    Crossing Start, long StartTime, string Moves, int[] Waits, int[] CrossTimes, IReadOnlyList<int> Stops)
{
    public static ReplayedWalk Of(City city, Tour tour) => Of(city, tour.Crossings, 0, city.Customers);

    public static ReplayedWalk Of(
        City city, IReadOnlyList<Crossing> walk, long startTime, IEnumerable<Crossing> customers)
    {
        var waiting = customers.ToHashSet();
        var waits = new int[walk.Count];
        var crossTimes = new int[walk.Count];
        var stops = new List<int>();
        foreach (var (step, visit) in Replay.Visits(city, walk, startTime).Index())
        {
            waits[step] = visit.Wait;
            crossTimes[step] = (int)(visit.Departure - visit.Arrival - visit.Wait);
            if (waiting.Remove(visit.At))
            {
                stops.Add(step);
            }
        }

        var moves = new string([.. walk.Zip(walk.Skip(1), Move)]);
        return new(walk[0], startTime, moves, waits, crossTimes, stops);
    }

    private static char Move(Crossing from, Crossing to) => (to.X - from.X, to.Y - from.Y) switch
    {
        (-1, _) => 'N',
        (1, _) => 'S',
        (_, 1) => 'E',
        _ => 'W',
    };
}
