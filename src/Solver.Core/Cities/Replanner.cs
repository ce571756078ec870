using System.Diagnostics;
using Solver.Core.Cities;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Search;
using Solver.Core.Running;

namespace Solver.Core.Passes;

/// <summary>Plans the rest of a tour from wherever the robot is.</summary>
public static class Replanner
{
    /// <summary>The latest second from which a tour can be planned.</summary>
    public const int LatestStart = GridTrip.LatestDeparture;

    private const long MemoryBytes = 450_000_000;

    /// <summary>The fastest walk found from a crossing, past some customers, to the depot.</summary>
    /// <param name="city">The city.</param>
    /// <param name="from">Where the robot is. It pays no light there, and a customer there counts as passed.</param>
    /// <param name="leaveTime">The second at which it leaves.</param>
    /// <param name="customers">
    /// The unvisited customers, if any. Their order, unless it is wild, is the one to beat.
    /// </param>
    /// <param name="time">How long to improve. A first walk is always finished, however long that takes.</param>
    /// <param name="threads">How many threads search.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>The walk, and the second of its arrival at the depot.</returns>
    /// <exception cref="ArgumentException">
    /// A crossing is outside the city or no customer, or the time is out of range.
    /// </exception>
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
        Crossing[] unvisited = [.. customers.Distinct().Where(customer => customer != from)];
        if (!city.Contains(from) || unvisited.Except(city.Customers).Any())
        {
            throw new ArgumentException("The start must lie in the city, and every stop must be one of its customers.");
        }

        var began = Stopwatch.GetTimestamp();
        var rest = new RestOfTour(city, from, leaveTime, unvisited);
        var order = rest.Model.Grid.OrderOf(unvisited);
        var tools = new CityTools(rest.Model, new Budget(TimeSpan.MaxValue, null, cancellation));
        if (unvisited.Length < 2)
        {
            return (Tour)tools.Timer.Drive(order);
        }

        var toBeat = Opening.IsReasonable(rest.Model, order, tools) ? tools.Timer.Drive(order) : null;
        var elapsed = Stopwatch.GetElapsedTime(began);
        var timeLeft = time > elapsed ? time - elapsed : TimeSpan.Zero;
        var terms = new PassRequest(timeLeft, LearntState.Empty) { Threads = threads, MemoryBytes = MemoryBytes };
        return (Tour)Replanning.Improve(rest, toBeat, terms, cancellation);
    }
}
