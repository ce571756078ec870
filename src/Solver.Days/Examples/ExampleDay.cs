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

    /// <summary>
    /// Of the vans that have left, by their turn: one falls silent, one is held up, and one fails at a stop.
    /// </summary>
    private const int SilentVan = 1;
    private const int DelayedVan = 2;
    private const int FailingVan = 3;

    private readonly List<DayEvent> _log = [];
    private readonly ExampleWords _words;
    private readonly DayClock _clock;
    private DayState _state;

    private ExampleDay(NewDay day, ExampleWords words)
    {
        _words = words;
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
        var example = new ExampleDay(day, inChinese ? ExampleWords.Chinese : ExampleWords.English);
        var early = example.At(5 * Hour);
        var proposal = new Optimiser(early).Replan(TimeSpan.FromSeconds(1), cancellation);
        example.Append(Editor.Adopt(early, proposal, Guid.NewGuid()));
        if (isUnderWay)
        {
            example.Append(Editor.Apply(example.At(7 * Hour), new DispatchVans(), Guid.NewGuid()));
            example.Drive(until: example._clock.SecondsAt(now));
        }

        return example._log;
    }

    private Outlook At(long time) => new(_state, new EstimatedLegs(_state.Plan.Terms.Speed), _clock.MomentAt(time));

    private void Append(DayEvent next)
    {
        _log.Add(next);
        _state = _state.After(next);
    }

    private void Drive(long until)
    {
        var plan = At(7 * Hour);
        var reports = plan.Plan.Vans.Keys.OrderBy(van => plan.ForecastOf(van).Leaves ?? int.MaxValue)
            .SelectMany((van, turn) => ReportsOf(plan.ForecastOf(van), turn, until).Select(report => (van, report)))
            .OrderBy(each => each.report.At)
            .ToList();
        foreach (var (van, report) in reports)
        {
            var intake = new VanReports(_state, van, report.At!.Value);
            intake.Take(report);
            intake.Events.ToList().ForEach(Append);
        }
    }

    private IEnumerable<VanReport> ReportsOf(VanForecast forecast, int turn, long until)
    {
        VanReport Report(VanReportKind kind, long time) => new(Guid.NewGuid(), kind) { At = _clock.MomentAt(time) };
        yield return Report(VanReportKind.Seen, (7 * Hour) + 600) with { Version = _state.Version };
        var lastHeard = turn == SilentVan ? until - Hour : until;
        if (!(forecast.Leaves < lastHeard))
        {
            yield break;
        }

        yield return Report(VanReportKind.Left, forecast.Leaves.Value);
        foreach (var (index, stop) in forecast.Stops.TakeWhile(stop => stop.Departure < lastHeard).Index())
        {
            var outcome = turn == FailingVan && index == 1
                ? Report(VanReportKind.Failed, stop.Departure) with
                {
                    Reason = FailureReason.NobodyThere,
                    Proof = new(Note: _words.FailureNote),
                }
                : Report(VanReportKind.Done, stop.Departure) with { Proof = new(Name: _words.Recipient) };
            yield return outcome with { Stop = stop.Key };
        }

        if (turn == DelayedVan)
        {
            yield return Report(VanReportKind.Delayed, until) with { Minutes = 45 };
        }
    }
}
