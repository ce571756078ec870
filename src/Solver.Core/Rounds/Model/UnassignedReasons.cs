using System.Collections.Concurrent;
using Solver.Core.Messages;
using Solver.Core.MultiStart;
using Solver.Core.Rounds.Exact;

namespace Solver.Core.Rounds.Model;

/// <summary>Says why a route leaves a job out. Thread-safe.</summary>
/// <remarks>
/// It gives the strongest reason that it can prove: one that holds for every route, one that holds for every route
/// with a certain other job, or one that holds for this order. None assumes that the route is optimal.
/// </remarks>
internal sealed class UnassignedReasons(Round round, LegTable legs)
{
    private readonly Reachability _reach = new(legs, legs.Deadline);

    /// <summary>By customer and customer: no route leaves the second earlier, if it serves the first before.</summary>
    private readonly ConcurrentDictionary<int, int[]> _earliestAfter = [];

    private bool HasShiftEnd => legs.Deadline != LegTable.Forever;

    /// <summary>The English text, which is all that a solution keeps of a reason.</summary>
    public string For(int customer, Timetable route) => ReasonFor(customer, route).Text;

    private Message ReasonFor(int customer, Timetable route)
    {
        if (_reach.Earliest[customer] > _reach.Latest[customer])
        {
            return WhyUnservable(customer);
        }

        var customers = Enumerable.Range(1, route.Count);
        var gaps = Enumerable.Range(0, route.Count + 1);
        if (gaps.Any(position => route.Fits(customer, position, position + 1)))
        {
            return LeftOutReasons.SearchStopped;
        }

        // A job whose place it could take is the likeliest to be what the dispatcher has to choose against.
        var rivals = customers.ToLookup(
            position => route.Fits(customer, position - 1, position + 1), position => route[position]);
        if (FirstJob(rivals[true].Concat(rivals[false]).Where(other => Clash(customer, other))) is { } clashing)
        {
            return LeftOutReasons.ClashesWith(clashing);
        }

        if (FirstJob(rivals[true]) is { } rival)
        {
            return LeftOutReasons.FitsInPlaceOf(rival);
        }

        var hasWays = gaps.Any(position =>
            legs.HasWay(route[position], customer) && legs.HasWay(customer, route[position + 1]));
        if (!hasWays)
        {
            return LeftOutReasons.NoWayFromRoute;
        }

        var hasWindows = customers.Select(position => route[position]).Append(customer)
            .Any(job => round.Jobs[job].Windows.Count > 0);
        if (!hasWindows)
        {
            return LeftOutReasons.NoRoomInShift;
        }

        return HasShiftEnd ? LeftOutReasons.NoRoomInWindowsOrShift : LeftOutReasons.NoRoomInWindows;
    }

    private DeliveryJob? FirstJob(IEnumerable<int> customers) =>
        customers.Select(customer => round.Jobs[customer]).FirstOrDefault();

    private bool Clash(int one, int other) => !MayFollow(one, other) && !MayFollow(other, one);

    /// <summary>The direct leg settles most cases, and spares the search for a detour.</summary>
    private bool MayFollow(int first, int second) =>
        legs.Step(first, second, _reach.Earliest[first]) <= _reach.Latest[second]
        || (_reach.Earliest[first] <= _reach.Latest[second]
            && _earliestAfter.GetOrAdd(first, _reach.EarliestAfter)[second] <= _reach.Latest[second]);

    private Message WhyUnservable(int customer)
    {
        var windows = round.Jobs[customer].Windows;
        var shift = round.Courier.Shift;
        var arrival = _reach.EarliestArrival[customer];
        if (!HasPath(legs.Trip.Origin, customer))
        {
            return LeftOutReasons.NoWayThere;
        }

        if (!HasPath(customer, legs.Trip.Home))
        {
            return LeftOutReasons.NoWayBack;
        }

        if (windows.Min(window => (long?)window.Start) > shift.End)
        {
            return LeftOutReasons.OpensAfterShift;
        }

        if (arrival >= Trip.Never)
        {
            return LeftOutReasons.NoWayThereInTime;
        }

        if (windows.Max(window => (long?)window.End) < shift.Start + arrival)
        {
            return LeftOutReasons.ClosedBeforeReached;
        }

        if (_reach.Earliest[customer] == Trip.Never && windows.Count > 0)
        {
            return LeftOutReasons.StaysClosed;
        }

        return HasShiftEnd ? LeftOutReasons.NoWayBackInShift : LeftOutReasons.NoWayBackInTime;
    }

    /// <summary>Whether ways lead from one stop to another through any customers, whatever the time.</summary>
    private bool HasPath(int from, int to)
    {
        List<int> reached = [from];
        var others = Enumerable.Range(0, legs.Trip.Customers).Where(other => other != from).ToList();
        for (var next = 0; next < reached.Count; next++)
        {
            var stop = reached[next];
            if (legs.HasWay(stop, to))
            {
                return true;
            }

            reached.AddRange(others.Where(other => legs.HasWay(stop, other)));
            others.RemoveAll(other => legs.HasWay(stop, other));
        }

        return false;
    }
}
