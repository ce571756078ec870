using Solver.Core.Rounds;
using Solver.Dispatch.Log;

namespace Solver.Dispatch.Rounds;

/// <summary>Where a courier is, and when it drives on.</summary>
/// <param name="Place">Null at an open start.</param>
/// <param name="Time">On the round's clock.</param>
internal readonly record struct Position(Place? Place, long Time)
{
    /// <summary>Where a tick or a delay puts the courier; without one, at the start of its shift.</summary>
    public static Position After(ReportEvent? departure, Round round)
    {
        var courier = round.Courier;
        if (departure is null)
        {
            return new(courier.Start, courier.Shift.Start);
        }

        // A phone's clock may be years behind, which no round allows for.
        var time = Math.Max(departure.Time, courier.Shift.Start - TimeSpan.SecondsPerDay);
        return new(departure.Stop is { } stop ? round.Jobs[stop].Place : courier.Start, time);
    }
}
