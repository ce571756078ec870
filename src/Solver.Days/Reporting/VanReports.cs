using Solver.Core.Messages;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Standings;

namespace Solver.Days.Reporting;

/// <summary>A report that was not stored, and never will be.</summary>
/// <param name="Id">The report's.</param>
/// <param name="Why">The cause.</param>
public sealed record RefusedReport(Guid Id, Message Why);

/// <summary>Takes one van's reports into a day's log, one after the other.</summary>
/// <remarks>
/// A phone without a signal works from the route that it last saw. What it reports has happened, so it is taken even if
/// the order has since been moved or cancelled. Only what contradicts another report is refused.
/// </remarks>
/// <param name="state">The day.</param>
/// <param name="van">The van's id.</param>
/// <param name="now">The server's time.</param>
public sealed class VanReports(DayState state, int van, DateTimeOffset now)
{
    public const int MostAtOnce = 100;

    /// <summary>With the limit on requests, it keeps a link from filling the store.</summary>
    private const int MostFactsBesideStops = 200;
    private const int LongestDelayMinutes = 12 * 60;

    private readonly List<DayEvent> _events = [];
    private readonly List<RefusedReport> _refused = [];

    /// <summary>Those that are to be appended.</summary>
    public IReadOnlyList<DayEvent> Events => _events;

    public IReadOnlyList<RefusedReport> Refused => _refused;

    private Standing Standing => Standing.Of(state);

    private VanStanding Van => Standing.Vans[van];

    /// <summary>Passes over a report that the day has had already.</summary>
    public void Take(VanReport report)
    {
        try
        {
            if (!state.Has(report.Id))
            {
                Accept(report);
            }
        }
        catch (DayException refusal)
        {
            _refused.Add(new(report.Id, Message.Of(refusal)));
        }
    }

    private static T Needed<T>(T? value, string field)
        where T : struct =>
        value ?? throw new DayException(new Message("day.lacksField", "this kind of report needs it").At(field));

    private void Accept(VanReport sent)
    {
        DayRules.Demand(state.Plan.IsDispatched, () => new("day.notDispatched", "the day is not dispatched yet"));
        DayRules.CheckKnown(sent.Kind, "kind");
        DayRules.Demand(
            sent.Kind is VanReportKind.Undo or VanReportKind.Seen
            || state.NewsOf(van).Reports < MostFactsBesideStops + (4 * state.NewsOf(van).Given.Count),
            () => new("day.tooManyReports", "this van has sent more reports than a day can need"));

        // Only the fields of its kind are kept. No report is older than any day, so its time is safe to work with.
        var at = sent.At is { Year: >= 2000 } stated && stated < now ? stated : now;
        var report = new VanReport(sent.Id, sent.Kind) { At = at };
        switch (sent.Kind)
        {
            case VanReportKind.Left:
                Leave(report, sent.Loaded);
                break;
            case VanReportKind.Done or VanReportKind.Failed:
                Close(report with { Stop = Needed(sent.Stop, "stop"), Proof = sent.Proof }, sent.Reason);
                break;
            case VanReportKind.Delayed:
                DayRules.CheckRange(Needed(sent.Minutes, "minutes"), 1, LongestDelayMinutes, "minutes");
                Append(report with { Minutes = sent.Minutes });
                break;
            case VanReportKind.Break:
                Append(report);
                break;
            case VanReportKind.Back:
                DayRules.Demand(Van.HasLeft, () => new("day.neverLeft", "the van has not left"));
                Append(report, Van.Van.Home() ?? Van.Site);
                break;
            case VanReportKind.Seen:
                See(report with { Version = Math.Min(Needed(sent.Version, "version"), state.Version) });
                break;
            default:
                Undo(report with { Of = Needed(sent.Of, "of") });
                break;
        }
    }

    /// <summary>
    /// Goods that another van has loaded first stay that van's. A second phone's leaving adds nothing.
    /// </summary>
    private void Leave(VanReport report, IReadOnlyList<int>? loaded)
    {
        if (Van.HasLeft)
        {
            return;
        }

        var given = state.NewsOf(van).Given;
        var orders = loaded?.Distinct().Where(given.Contains).Select(Standing.Order) ?? Standing.ToLoad(Van);
        var aboard = orders.Where(order => order is { IsAtDepot: true, State: not OrderState.Done });
        Append(report with { Loaded = [.. aboard.Select(order => order.Id)] }, Van.Van.Start);
    }

    private void Close(VanReport report, FailureReason? reason)
    {
        var stop = report.Stop!.Value;
        DayRules.Demand(
            state.NewsOf(van).Given.Contains(stop.Order) && HasStop(Standing.Orders[stop.Order].Order, stop.Kind),
            () => new("day.notOwnStop", "this van has never had that stop"));
        var order = Standing.Orders[stop.Order];
        var isFailure = report.Kind == VanReportKind.Failed;
        var wasMade = stop.Kind == StopKind.Fetch
            ? order.Carrier == van
            : order.Facts.Any(fact => fact.Kind == VanReportKind.Done && fact.Report.Stop == stop);
        DayRules.Demand(
            !(wasMade || order.State == OrderState.Done || (isFailure && order.State == OrderState.Failed)),
            () => new("day.reportedAlready", "that stop has been reported already"));
        if (isFailure)
        {
            DayRules.CheckKnown(Needed(reason, "reason"), "reason");
        }

        DayRules.CheckText(report.Proof?.Name, "proof.name");
        DayRules.CheckText(report.Proof?.Note, "proof.note");
        var door = order.StopOf(stop.Kind, Van.Van);
        Leave(new(Guid.NewGuid(), VanReportKind.Left) { At = report.At }, loaded: null);
        Append(
            report with { Reason = isFailure ? reason : null },
            door.ToSite());
    }

    private static bool HasStop(Order order, StopKind kind) =>
        kind == StopKind.Pickup ? order.Pickup is not null : Enum.IsDefined(kind) && order.DropOff is not null;

    /// <summary>It is stored only if it tells something new.</summary>
    private void See(VanReport report)
    {
        var news = state.NewsOf(van);
        if (!news.HasLooked || news.Unseen.Exists(unseen => unseen.Event <= report.Version))
        {
            Append(report);
        }
    }

    /// <summary>A report that was refused, or is taken back already, needs no undoing.</summary>
    private void Undo(VanReport report)
    {
        if (Van.Facts.FirstOrDefault(fact => fact.Report.Id == report.Of) is not { } undone)
        {
            return;
        }

        var resting = undone.Kind == VanReportKind.Left ? Van.Facts.Where(fact => fact.Site is not null)
            : undone.Report.Stop is { } stop ? Standing.Orders[stop.Order].Facts
            : [];
        DayRules.Demand(
            !resting.Any(fact => fact.Event > undone.Event),
            () => new("day.undoLaterFirst", "a later report rests on that one, and must be undone first"));
        Append(report);
    }

    private void Append(VanReport report, Site? site = null)
    {
        var bare = new Reported(van, report, site) { Id = report.Id, At = now };
        var isAboutOrders = report.Kind is not (VanReportKind.Seen or VanReportKind.Delayed or VanReportKind.Break);
        var forOthers = isAboutOrders ? RouteChanges.Between(state, state.After(bare)) : [];
        var reported = bare with { RouteChanges = forOthers.FindAll(change => change.Van != van) };
        _events.Add(reported);
        state = state.After(reported);
    }
}
