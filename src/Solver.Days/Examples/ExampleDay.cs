using Solver.Days.Editing;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Planning;
using Solver.Days.Reporting;
using Solver.Days.Timing;
using Solver.Days.Travel;

namespace Solver.Days.Examples;

/// <summary>
/// The log of a made-up day of 150 orders and 7 vans. It is set in a time zone where the day is now at the wanted
/// stage, so that it shows the same at any hour.
/// </summary>
public sealed class ExampleDay
{
    private const int Hour = 3600;

    /// <summary>The work for its plan. A limit of time would give another plan on a busy machine.</summary>
    private const int Effort = 500;

    private readonly List<DayEvent> _log = [];
    private readonly DayClock _clock;
    private DayState _state;

    private ExampleDay(NewDay day)
    {
        _clock = new(day.Terms);
        _state = DayState.Blank(day.Terms);
        Append(day.Begin(_clock.MomentAt(5 * Hour)));
    }

    /// <summary>Plans the day on this thread, which takes about a second.</summary>
    /// <param name="now">The present moment.</param>
    /// <param name="isUnderWay">
    /// Whether it is after ten, with vans on the road, and not before their dispatch at seven.
    /// </param>
    /// <param name="inChinese">Whether its names are Chinese.</param>
    /// <param name="cancellation">Gives up.</param>
    public static List<DayEvent> Make(
        DateTimeOffset now, bool isUnderWay, bool inChinese, CancellationToken cancellation)
    {
        // These zones reach from 11 hours behind UTC to 12 ahead, and their names have the opposite sign.
        var hoursAhead = (((isUnderWay ? 10 : 6) - now.UtcDateTime.Hour + 35) % 24) - 11;
        var date = DateOnly.FromDateTime(now.UtcDateTime.AddHours(hoursAhead));
        var zone = $"Etc/GMT{(hoursAhead > 0 ? '-' : '+')}{Math.Abs(hoursAhead)}";
        var day = new ExampleTown(seed: 7, inChinese).MakeDay(orders: 150, vans: 7, date, zone);
        var example = new ExampleDay(day);
        var early = example.At(5 * Hour);
        var proposal = new Optimiser(early).ReplanOnEffort(Effort, cancellation);
        example.Append(Editor.Adopt(early, proposal, Guid.NewGuid()));
        if (isUnderWay)
        {
            example.Append(Editor.Apply(example.At(7 * Hour), new DispatchVans(), Guid.NewGuid()));
            var drivers = new ExampleDrivers(example.At(7 * Hour), example._clock.SecondsAt(now), inChinese);
            drivers.Reports().ForEach(each => example.Take(each.Van, each.Report));
        }

        return example._log;
    }

    private Outlook At(long time) => new(_state, new EstimatedLegs(_state.Plan.Terms.Speed), _clock.MomentAt(time));

    private void Append(DayEvent next)
    {
        _log.Add(next);
        _state = _state.After(next);
    }

    private void Take(int van, VanReport report)
    {
        var intake = new VanReports(_state, van, report.At!.Value);
        intake.Take(report);
        intake.Events.ToList().ForEach(Append);
    }
}
