using Solver.Core.Fleets;
using Solver.Core.Fleets.Checking;
using Solver.Core.Routing;

namespace Solver.Core.Tests.Fleets.Search;

/// <summary>
/// Times an order by trying every departure and every leg for each break. Only the replay judges them.
/// </summary>
internal sealed class PlainTimetables(Fleet fleet, Vehicle vehicle, int[] order)
{
    /// <summary>In a tiny fleet nothing opens or changes after this.</summary>
    private const int LastDeparture = 125;

    private readonly FleetIndex _index = FleetIndex.Of(fleet);

    /// <summary>The legal ones among those in which the vehicle never waits by choice.</summary>
    public IEnumerable<FleetRoute> All() =>
        from departure in Enumerable.Range((int)vehicle.Shift.Start, LastDeparture + 1 - (int)vehicle.Shift.Start)
        from legs in LegsForBreaks(vehicle.Breaks.Count, firstLeg: 0)
        let steps = Drive(departure, legs)
        where steps is not null
        let replay = new RouteReplay(_index, new(vehicle.Id, steps))
        where !replay.Findings.Any()
        select replay.Route;

    private IEnumerable<int[]> LegsForBreaks(int count, int firstLeg) => count == 0
        ? [[]]
        : from leg in Enumerable.Range(firstLeg, order.Length + 1 - firstLeg)
          from later in LegsForBreaks(count - 1, leg)
          select later.Prepend(leg).ToArray();

    private List<FleetStep>? Drive(long now, int[] legOfBreak)
    {
        var roads = _index.RoadsOf(vehicle);
        var here = vehicle.Start?.Index;
        List<FleetStep> steps = [new(StepType.Start, now)];
        for (var leg = 0; leg <= order.Length; leg++)
        {
            var task = leg < order.Length ? fleet.Routing.Tasks[order[leg]] : null;
            var there = task is null ? vehicle.End?.Index : task.Visit.Place.Index;
            if (!roads.HasWay(roads.Leg(here, there)))
            {
                return null;
            }

            var way = new LegUnderWay(roads, roads.Leg(here, there), now);
            foreach (var rest in vehicle.Breaks.Where((_, number) => legOfBreak[number] == leg))
            {
                if (rest.Windows.FirstOpenFrom(way.Now) is not { } rests)
                {
                    return null;
                }

                way.DriveUntil(rests);
                steps.Add(new(StepType.Break, rests) { Id = rest.Id });
                way.StandUntil(rests + rest.Service);
            }

            var arrival = way.Arrive();
            if ((task?.Visit.Windows ?? []).FirstOpenFrom(arrival) is not { } begins)
            {
                return null;
            }

            steps.Add(new(task?.Type ?? StepType.End, arrival) { Id = task?.Visit.Id, Waiting = begins - arrival });
            now = begins + (task?.Visit.WorkFor(vehicle, here) ?? 0);
            here = there;
        }

        return steps;
    }
}
