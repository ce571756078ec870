using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking.LeftOut;

/// <summary>Proposes times for an order of tasks, by rules of thumb. Only the replay says if they are legal.</summary>
internal static class Timetables
{
    /// <summary>One that leaves at once, and then some that leave later, where that could help with a limit.</summary>
    public static IEnumerable<FleetRoute> For(Vehicle vehicle, Roads roads, RoutingTask[] order)
    {
        var earliest = Draft(vehicle, roads, order, vehicle.Shift.Start);
        yield return earliest;
        if (vehicle is { MaxDuration: null, MaxTravelTime: null })
        {
            yield break;
        }

        var firstWait = earliest.Steps.Select(step => step.Waiting).FirstOrDefault(wait => wait > 0);
        var allWaits = earliest.Steps.Sum(step => step.Waiting);
        var excess = earliest.Steps[^1].Arrival - vehicle.Shift.Start - vehicle.MaxDuration ?? 0;
        foreach (var delay in new[] { excess, firstWait, allWaits }.Where(delay => delay > 0).Distinct())
        {
            yield return Draft(vehicle, roads, order, vehicle.Shift.Start + delay);
        }
    }

    /// <summary>Each task begins as early as it can.</summary>
    public static FleetRoute Draft(Vehicle vehicle, Roads roads, RoutingTask[] order, long departure)
    {
        var load = new long[vehicle.Capacity.Count];
        Loads.AddAtStart(load, order);

        List<FleetStep> steps = [new(StepType.Start, departure)];
        var breaks = new Queue<DriverBreak>(vehicle.Breaks);
        var place = vehicle.Start?.Index;
        var now = departure;
        foreach (var task in order)
        {
            var visit = task.Visit;
            var work = visit.WorkFor(vehicle, place);
            var underWay = new LegUnderWay(roads, roads.Leg(place, visit.Place.Index), now);
            while (breaks.TryPeek(out var rest) && Loads.Fits(load, rest.MaxLoad) && IsDue(rest, underWay, visit, work))
            {
                steps.Add(Take(breaks.Dequeue(), ref underWay));
            }

            var arrival = underWay.Arrive();
            var beginning = visit.Windows.FirstOpenFrom(arrival) ?? arrival;
            steps.Add(new(task.Type, arrival) { Id = visit.Id, Waiting = beginning - arrival });
            Loads.Serve(load, task);
            now = beginning + work;
            place = visit.Place.Index;
        }

        var wayBack = new LegUnderWay(roads, roads.Leg(place, vehicle.End?.Index), now);
        foreach (var rest in breaks)
        {
            steps.Add(Take(rest, ref wayBack));
        }

        steps.Add(new(StepType.End, wayBack.Arrive()));
        return new(vehicle.Id, steps);
    }

    /// <summary>A break comes before a task if it cannot wait, or if it is open and leaves the task in time.</summary>
    private static bool IsDue(DriverBreak rest, LegUnderWay underWay, Visit visit, long work)
    {
        var withBreak = underWay;
        var breakBegins = Take(rest, ref withBreak).Arrival;
        var arrival = underWay.Arrive();
        var taskBegins = visit.Windows.FirstOpenFrom(arrival) ?? arrival;
        var canWait = rest.Windows.FirstOpenFrom(taskBegins + work) is not null;
        return !canWait || (breakBegins <= taskBegins && visit.Windows.FirstOpenFrom(withBreak.Arrive()) is not null);
    }

    private static FleetStep Take(DriverBreak rest, ref LegUnderWay underWay)
    {
        var beginning = rest.Windows.FirstOpenFrom(underWay.Now) ?? underWay.Now;
        underWay.DriveUntil(beginning);
        underWay.StandUntil(beginning + rest.Service);
        return new(StepType.Break, beginning) { Id = rest.Id };
    }
}
