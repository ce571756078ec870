namespace Solver.Dispatch.Log;

/// <summary>
/// The events of one input, and which of them stand. All of it follows from the set of events alone: the order of their
/// arrival and any repeats make no difference.
/// </summary>
public sealed class EventLog
{
    private readonly Dictionary<string, LogEvent> _events;
    private readonly HashSet<string> _standingIds;

    /// <summary>Works out what stands.</summary>
    public EventLog(IEnumerable<LogEvent> events)
    {
        _events = events.DistinctBy(each => each.Id).ToDictionary(each => each.Id);
        var reports = _events.Values.OfType<ReportEvent>().ToList();

        // Retractions come in two ranks, so that none can take back the one that takes it back.
        var undone = reports.Where(report => report.Kind == ReportKind.Undone)
            .SelectMany(undo => undo.Undoes)
            .ToHashSet();
        var retractions = reports.FindAll(
            report => report.Kind == ReportKind.Undone || (report.IsRetraction && !undone.Contains(report.Id)));
        var named = retractions.SelectMany(retraction => retraction.Undoes).ToHashSet();
        var superseding = retractions.FindAll(retraction => retraction.UndoesEarlier);

        Standing =
        [
            .. reports
                .Where(report => !report.IsRetraction && !named.Contains(report.Id))
                .Where(report => !superseding.Exists(retraction => retraction.Supersedes(report)))
                .OrderBy(report => report.MadeAt)
                .ThenBy(report => report.Id, StringComparer.Ordinal),
        ];
        _standingIds = [.. Standing.Concat(retractions).Select(report => report.Id)];
        Departure = Standing.LastOrDefault(report => report.IsDeparture);
        Plan = Departure is null
            ? null
            : Plans.Where(IsFounded)
                .OrderBy(plan => plan.Revision)
                .ThenBy(plan => plan.Id, StringComparer.Ordinal)
                .LastOrDefault();
    }

    /// <summary>The reports that state something and were not taken back, in the order of their making.</summary>
    public IReadOnlyList<ReportEvent> Standing { get; }

    /// <summary>
    /// Whether a plan is in force. Where the server keeps plans, one is while a tick or a delay stands. Otherwise the
    /// courier follows its job's best solution.
    /// </summary>
    internal bool HasPlan => Plan is not null;

    internal int Count => _events.Count;

    /// <summary>When the last report was made, whether or not it stands; 0 if there is none.</summary>
    internal long LastMadeAt =>
        _events.Values.OfType<ReportEvent>().Select(report => report.MadeAt).DefaultIfEmpty().Max();

    /// <summary>The last tick or delay that stands.</summary>
    internal ReportEvent? Departure { get; }

    /// <summary>The plan in force, while the courier is under way.</summary>
    internal PlanEvent? Plan { get; }

    /// <summary>The last standing tick of each stop, in the order of their making.</summary>
    internal IEnumerable<ReportEvent> Ticks =>
        Standing.Where(report => report.IsTick).Reverse().DistinctBy(tick => tick.Stop).Reverse();

    private IEnumerable<PlanEvent> Plans => _events.Values.OfType<PlanEvent>();

    /// <summary>The log with more events.</summary>
    public EventLog With(params IEnumerable<LogEvent> more) => new(_events.Values.Concat(more));

    /// <summary>Whether an event was not taken back, nor any report that it rests on.</summary>
    public bool Stands(LogEvent one) => one is PlanEvent plan ? IsFounded(plan) : _standingIds.Contains(one.Id);

    internal LogEvent? Find(string id) => _events.GetValueOrDefault(id);

    /// <summary>A plan that outranks all in the log.</summary>
    internal PlanEvent NextPlan(IReadOnlyList<int> order, IReadOnlyList<UnservedStop> unassigned)
    {
        var revision = Plans.Select(plan => plan.Revision).DefaultIfEmpty().Max() + 1;
        return new($"plan:{revision}", revision, order, unassigned);
    }

    private bool IsFounded(PlanEvent plan) => plan.RestsOn.All(_standingIds.Contains);
}
