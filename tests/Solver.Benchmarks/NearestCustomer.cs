using Solver.Core.Cities;
using Solver.Core.Legs;
using Solver.Core.Running;

namespace Solver.Benchmarks;

/// <summary>The method that won in 2019: always drive to the nearest waiting customer, or reverse that walk.</summary>
internal static class NearestCustomer
{
    public static long Solve(City city)
    {
        var trip = new Trip(city);
        var (tools, order, waiting) =
            (new LegTools(trip, Budget.Unlimited), new List<byte>(), Enumerable.Range(0, trip.Customers).ToList());
        var (flood, at, time) = (tools.Flood, trip.Start, 0);
        while (waiting.Count > 0)
        {
            flood.Begin(trip.Cell(at), time);
            while (!waiting.Exists(customer => flood.HasReached(trip.Cell(customer))))
            {
                flood.Advance();
            }

            at = waiting.Where(customer => flood.HasReached(trip.Cell(customer)))
                .MinBy(customer => flood.ArrivalAt(trip.Cell(customer)));
            time = flood.LeaveAt(trip.Cell(at));
            waiting.Remove(at);
            order.Add((byte)at);
        }

        var tour = Driver.Drive(trip, [.. order], tools);
        return Math.Min(tour.Time, Replay.Visits(city, [.. tour.Crossings.Reverse()]).Last().Arrival);
    }
}
