using System.Diagnostics;
using Solver.Core.Cities;
using Solver.Core.Legs;
using Solver.Core.Running;

namespace Solver.Core.Passes;

/// <summary>Plans the rest of a round from wherever the robot is.</summary>
public static class Replanner
{
    /// <summary>The latest second from which a round can be planned.</summary>
    public const int LatestStart = Trip.LatestStart;

    private const long MemoryBytes = 450_000_000;

    /// <summary>The fastest walk found from a crossing, past some customers, to the depot.</summary>
    /// <param name="city">The city.</param>
    /// <param name="from">Where the robot is. It pays no light there, and a customer there counts as passed.</param>
    /// <param name="leaveTime">The second at which it leaves.</param>
    /// <param name="customers">The customers still waiting, if any. The walk is no slower than they are in this order.</param>
    /// <param name="time">How long to improve. A first walk is always finished, however long that takes.</param>
    /// <param name="threads">How many threads search.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>The walk, and the second of its arrival at the depot.</returns>
    /// <exception cref="ArgumentException">A crossing is outside the city or no customer, or the time is out of range.</exception>
    public static Tour Plan(
        City city,
        Crossing from,
        int leaveTime,
        IEnumerable<Crossing> customers,
        TimeSpan time,
        int threads = 1,
        CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(leaveTime);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(leaveTime, LatestStart);
        Crossing[] waiting = [.. customers.Distinct().Where(customer => customer != from)];
        if (!city.Contains(from) || waiting.Except(city.Customers).Any())
        {
            throw new ArgumentException("The start must lie in the city, and every stop must be one of its customers.");
        }

        var trip = new Trip(city, from, leaveTime, waiting);
        var started = Stopwatch.GetTimestamp();
        var tools = new LegTools(trip, new Budget(TimeSpan.MaxValue, null, cancellation));
        var best = Driver.Drive(trip, trip.OrderOf(waiting), tools);
        var (workspace, knowledge) = (new Workspace(trip), new Knowledge(trip.Stops));
        (knowledge.BestTime, knowledge.BestOrder) = (best.Time, trip.OrderOf(waiting));
        while (waiting.Length > 1 && !knowledge.Proven && time - Stopwatch.GetElapsedTime(started) is { Ticks: > 0 } left)
        {
            var request = new PassRequest(left, LearntState.Empty) { Threads = threads, MemoryBytes = MemoryBytes };
            new Search(workspace, knowledge, request, tour => best = tour, cancellation).Run();
            cancellation.ThrowIfCancellationRequested();
        }

        return best;
    }
}
