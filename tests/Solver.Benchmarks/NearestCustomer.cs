using Solver.Core.Cities;
using Solver.Core.Cities.Model;
using Solver.Core.Running;

namespace Solver.Benchmarks;

/// <summary>The method that won in 2019: drive to the nearest unvisited customer, or reverse that walk.</summary>
internal static class NearestCustomer
{
    public static long Solve(City city)
    {
        var trip = new GridTrip(city);
        var timer = new GridTimer(new GridModel(trip), Budget.Unlimited);
        var order = new List<byte>();
        var unvisited = Enumerable.Range(0, trip.Customers).ToList();
        var dijkstra = timer.Tools.Dijkstra;
        var at = trip.Origin;
        var time = 0;
        while (unvisited.Count > 0)
        {
            dijkstra.Begin(trip.Cell(at), time);
            while (!unvisited.Exists(customer => dijkstra.HasReached(trip.Cell(customer))))
            {
                dijkstra.Advance();
            }

            at = unvisited.Where(customer => dijkstra.HasReached(trip.Cell(customer)))
                .MinBy(customer => dijkstra.ArrivalAt(trip.Cell(customer)));
            time = dijkstra.LeaveAt(trip.Cell(at));
            unvisited.Remove(at);
            order.Add((byte)at);
        }

        var tour = timer.Drive([.. order]);
        return Math.Min(tour.Time, Replay.Visits(city, [.. tour.Crossings.Reverse()]).Last().Arrival);
    }
}
