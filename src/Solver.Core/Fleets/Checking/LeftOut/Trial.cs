using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking.LeftOut;

/// <summary>Tries whether a vehicle can serve some tasks in a given order. It takes their skills for granted.</summary>
internal static class Trial
{
    /// <summary>
    /// An obstacle that every timetable meets. If there is none, the order is still not sure to be legal, since this
    /// leaves at the start of the shift, takes no breaks and counts each leg at its quickest.
    /// </summary>
    public static Obstacles Refute(Vehicle vehicle, Roads roads, ReadOnlySpan<RoutingTask> order)
    {
        if (order.Length > vehicle.MaxTasks)
        {
            return Obstacles.MaxTasks;
        }

        if (!CanCarry(vehicle, order))
        {
            return Obstacles.Capacity;
        }

        var place = vehicle.Start?.Index;
        var now = vehicle.Shift.Start;
        var used = new Usage();
        for (var position = 0; position <= order.Length; position++)
        {
            var visit = position < order.Length ? order[position].Visit : null;
            var there = visit?.Place.Index ?? vehicle.End?.Index;
            var leg = roads.Leg(place, there);
            if (!roads.HasWay(leg))
            {
                return Obstacles.NoWay;
            }

            var arrival = roads.Arrival(leg, now);
            if ((visit?.Windows ?? []).FirstOpenFrom(arrival) is not { } beginning || beginning > vehicle.Shift.End)
            {
                return Obstacles.Time;
            }

            var work = visit?.WorkFor(vehicle, place) ?? 0;
            used += Usage.Of(roads, leg, work);
            now = beginning + work;
            place = there;
        }

        return used.Exceeds(vehicle);
    }

    /// <summary>
    /// <see cref="Obstacles.None"/> only if a timetable was found that passes the replay. Otherwise what is in the way,
    /// marked as unproven unless that holds for every timetable.
    /// </summary>
    public static Obstacles Run(FleetIndex index, Vehicle vehicle, RoutingTask[] order)
    {
        var roads = index.RoadsOf(vehicle);
        if (Refute(vehicle, roads, order) is not Obstacles.None and var certain)
        {
            return certain;
        }

        var met = Obstacles.Unproven;
        foreach (var route in Timetables.For(vehicle, roads, order))
        {
            if (new RouteReplay(index, route).Findings.FirstOrDefault() is not { } violation)
            {
                return Obstacles.None;
            }

            met |= violation.Cause switch
            {
                "max_travel_time" => Obstacles.MaxTravelTime,
                "max_duration" => Obstacles.MaxDuration,
                _ => vehicle.Breaks.Count > 0 ? Obstacles.Breaks | Obstacles.Time : Obstacles.Time,
            };
        }

        return met;
    }

    public static bool CanCarry(Vehicle vehicle, ReadOnlySpan<RoutingTask> order)
    {
        Span<long> load = stackalloc long[vehicle.Capacity.Count];
        Loads.AddAtStart(load, order);

        var fits = Loads.Fits(load, vehicle.Capacity);
        foreach (var task in order)
        {
            Loads.Serve(load, task);
            fits &= Loads.Fits(load, vehicle.Capacity);
        }

        return fits;
    }
}
