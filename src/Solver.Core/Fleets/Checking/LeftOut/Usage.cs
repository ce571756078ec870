using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking.LeftOut;

/// <summary>The least that some legs and tasks count against a vehicle's limits, whenever they are driven.</summary>
/// <param name="Driving">The seconds in motion.</param>
/// <param name="Metres">The distance.</param>
/// <param name="Working">The seconds of setup and service.</param>
internal readonly record struct Usage(long Driving, long Metres, long Working)
{
    public static Usage operator +(Usage one, Usage other) =>
        new(one.Driving + other.Driving, one.Metres + other.Metres, one.Working + other.Working);

    public static Usage operator -(Usage one, Usage other) =>
        new(one.Driving - other.Driving, one.Metres - other.Metres, one.Working - other.Working);

    /// <summary>That of a leg, and of the work at its end.</summary>
    public static Usage Of(Roads roads, int leg, long work) => new(roads.LeastSeconds(leg), roads.Metres(leg), work);

    /// <summary>A limit that a whole route with this usage exceeds.</summary>
    public Obstacles Exceeds(Vehicle vehicle)
    {
        if (Metres > vehicle.MaxDistance)
        {
            return Obstacles.MaxDistance;
        }

        if (Driving > vehicle.MaxTravelTime)
        {
            return Obstacles.MaxTravelTime;
        }

        var duration = Driving + Working;
        for (var rest = 0; rest < vehicle.Breaks.Count; rest++)
        {
            duration += vehicle.Breaks[rest].Service;
        }

        if (duration > vehicle.MaxDuration)
        {
            return Obstacles.MaxDuration;
        }

        return vehicle.Shift.Start + duration > vehicle.Shift.End ? Obstacles.Time : Obstacles.None;
    }
}
