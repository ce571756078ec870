using System.Collections.Immutable;
using Solver.Core.Messages;
using Solver.Days.Model;

namespace Solver.Days.Log;

/// <summary>All that a day's events add up to. It never changes.</summary>
public sealed record DayState
{
    private DayState(DayPlan plan) => Plan = plan;

    /// <summary>How many events it has had.</summary>
    public int Version { get; private init; }

    /// <summary>
    /// How often the plan has changed. An edit names this, and so cannot overwrite one that it missed.
    /// </summary>
    public int PlanVersion { get; private init; }

    public DayPlan Plan { get; private init; }

    /// <summary>In the order of their arrival.</summary>
    public ImmutableList<Fact> Facts { get; private init; } = [];

    /// <summary>The changes that can be undone, each with the plan before it. The last is on top.</summary>
    public ImmutableStack<(Message Summary, DayPlan Before)> Undoable { get; private init; } = [];

    /// <summary>The workers' search, while its result is awaited.</summary>
    public OptimisingBegan? Optimising { get; private init; }

    /// <summary>Why the last search gave no plan, until the plan next changes.</summary>
    public Message? OptimisingFailure { get; private init; }

    /// <summary>See <see cref="PlannedTime"/>.</summary>
    public ImmutableDictionary<StopKey, int> PlannedTimes { get; private init; } = [];

    /// <summary>By the van's id.</summary>
    public ImmutableDictionary<int, PlannedTrip> PlannedTrips { get; private init; } = [];

    /// <summary>The greatest id that any order has had. None is given twice.</summary>
    public int LastOrderId { get; private init; }

    /// <summary>Likewise for the vans.</summary>
    public int LastVanId { get; private init; }

    private ImmutableHashSet<Guid> EventIds { get; init; } = [];

    private ImmutableDictionary<int, VanNews> News { get; init; } = [];

    /// <summary>A day before its first event.</summary>
    public static DayState Blank(DayTerms terms) => new(new DayPlan(terms));

    /// <summary>The state of a whole log. Its first event makes the day.</summary>
    public static DayState Of(IReadOnlyList<DayEvent> log) => Blank(((PlanChanged)log[0]).Diff.Terms).After(log);

    public bool Has(Guid eventId) => EventIds.Contains(eventId);

    public VanNews NewsOf(int van) => News.GetValueOrDefault(van, VanNews.None);

    public DayState After(IEnumerable<DayEvent> events) => events.Aggregate(this, (state, next) => state.After(next));

    public DayState After(DayEvent next)
    {
        var number = Version + 1;
        var told = next.RouteChanges.Select(
            change => KeyValuePair.Create(change.Van, NewsOf(change.Van).After(change, number, next.At)));
        var state = this with { Version = number, EventIds = EventIds.Add(next.Id), News = News.SetItems(told) };
        return next switch
        {
            PlanChanged changed => state.With(changed),
            Reported reported => state.With(reported),
            OptimisingBegan began => state with { Optimising = began, OptimisingFailure = null },
            OptimisingFailed failed => state with { Optimising = null, OptimisingFailure = failed.Why },
            _ => throw new ArgumentOutOfRangeException(nameof(next)),
        };
    }

    private DayState With(PlanChanged changed) => this with
    {
        PlanVersion = PlanVersion + 1,
        Plan = changed.Diff.ApplyTo(Plan),
        Undoable = changed.Undoing switch
        {
            Undoing.Possible => Undoable.Push((changed.Summary, Plan)),
            Undoing.UndoesLast => Undoable.Pop(),
            _ => [],
        },
        Optimising = null,
        OptimisingFailure = null,
        PlannedTimes =
            PlannedTimes.AddRange(changed.PlannedTimes.Select(time => KeyValuePair.Create(time.Stop, time.Begins))),
        PlannedTrips = PlannedTrips.AddRange(changed.PlannedTrips.Select(trip => KeyValuePair.Create(trip.Van, trip))),
        LastOrderId = changed.Diff.Orders.Select(entry => entry.Order.Id).Append(LastOrderId).Max(),
        LastVanId = changed.Diff.Vans.Select(entry => entry.Van.Id).Append(LastVanId).Max(),
    };

    private DayState With(Reported reported)
    {
        var (van, report, site) = reported;
        return report.Kind switch
        {
            VanReportKind.Seen => this with { News = News.SetItem(van, NewsOf(van).SeenUpTo(report.Version!.Value)) },
            VanReportKind.Undo => this with { Facts = Facts.RemoveAll(fact => fact.Report.Id == report.Of) },
            _ => this with
            {
                Facts = Facts.Add(new(Version, van, report, site)),
                News = News.SetItem(van, Opened(van) with { Reports = NewsOf(van).Reports + 1 }),
            },
        };
    }

    /// <summary>A driver who reports anything knows the route that was dispatched.</summary>
    private VanNews Opened(int van) => NewsOf(van) is { HasLooked: false, Unseen: [var first, ..] } news
        ? news.SeenUpTo(first.Event)
        : NewsOf(van);
}
