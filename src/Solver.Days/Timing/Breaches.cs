using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Travel;

namespace Solver.Days.Timing;

/// <summary>Finds the rules that a timed route breaks.</summary>
internal static class Breaches
{
    public static IEnumerable<Finding> Of(VanStanding van, VanForecast forecast, Standing standing, ILegs legs) =>
        OfStops(van, forecast, standing, legs).Concat(OfVan(van, forecast));

    /// <summary>The seconds from the end of the last window that has closed; 0 inside a window.</summary>
    public static long Lateness(TimedStop stop)
    {
        var windows = stop.Stop.Windows;
        var isInTime = windows.Count == 0 || windows.Any(window => stop.Begins <= window.End);
        return isInTime ? 0 : stop.Begins - windows.Max(window => window.End);
    }

    private static IEnumerable<Finding> OfStops(VanStanding van, VanForecast forecast, Standing standing, ILegs legs)
    {
        var place = van.Site.Location;
        foreach (var stop in forecast.Stops)
        {
            var order = standing.Orders[stop.Key.Order].Order;
            if (!legs.Between(place, stop.Stop.Location).HasWay)
            {
                yield return new(FindingKind.NoWay, van.Id, order.Id);
            }

            if (Lateness(stop) is > 0 and var late)
            {
                yield return new(FindingKind.MissesWindow, van.Id, order.Id, late);
            }

            if (stop.Key == order.LastStop() && !van.Van.HasSkillsFor(order))
            {
                yield return new(FindingKind.LacksSkill, van.Id, order.Id);
            }

            if (stop.Key == order.LastStop() && (order.PinnedTo ?? van.Id) != van.Id)
            {
                yield return new(FindingKind.PinnedElsewhere, van.Id, order.Id);
            }

            place = stop.Stop.Location;
        }

        if (van.Van.Home() is { } home && !legs.Between(place, home.Location).HasWay)
        {
            yield return new(FindingKind.NoWay, van.Id);
        }
    }

    private static IEnumerable<Finding> OfVan(VanStanding standing, VanForecast forecast)
    {
        var van = standing.Van;
        var stops = standing.StopsMade + forecast.Stops.Count(stop => stop.Key.Kind != StopKind.Fetch);
        (FindingKind Kind, decimal? Excess)[] limits =
        [
            (FindingKind.Overweight, forecast.Peak.Weight - van.Capacity.Weight),
            (FindingKind.OverVolume, forecast.Peak.Volume - van.Capacity.Volume),
            (FindingKind.OverPieces, forecast.Peak.Pieces - van.Capacity.Pieces),
            (FindingKind.Overtime, forecast.Returns - van.Shift.End),
            (FindingKind.LateBreak, forecast.Break?.Time.Start - van.Break?.Window.End),
            (FindingKind.TooManyStops, stops - van.MostStops),
        ];
        return limits.Where(limit => limit.Excess > 0)
            .Select(limit => new Finding(limit.Kind, van.Id, Amount: limit.Excess!.Value));
    }
}
