using Solver.Core.Cities;

namespace Solver.Core.Legs;

/// <summary>Turns an order of customers into the fastest walk that keeps to it.</summary>
internal static class Driver
{
    public static Tour Drive(Trip trip, ReadOnlySpan<byte> order, LegTools tools)
    {
        var (flood, from, time) = (tools.Flood, trip.Cell(trip.Start), trip.StartTime);
        var walk = new List<Crossing> { trip.CrossingAt(from) };
        for (var leg = 0; leg <= order.Length; leg++)
        {
            var stop = leg < order.Length ? order[leg] : trip.Home;
            flood.Begin(from, time);
            time = trip.TimeAt(stop, flood.ArrivalAt(trip.Cell(stop)));
            tools.Budget.AddWork(flood.Work);
            tools.Budget.AddLegs(1);
            var legStart = walk.Count;
            for (var cell = trip.Cell(stop); cell != from; cell = flood.Predecessor(cell))
            {
                walk.Add(trip.CrossingAt(cell));
            }

            walk.Reverse(legStart, walk.Count - legStart);
            from = trip.Cell(stop);
        }

        return new Tour(time, walk);
    }
}
