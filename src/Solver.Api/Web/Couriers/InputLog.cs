using Solver.Dispatch.Log;
using Solver.Dispatch.State;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Web.Couriers;

/// <summary>An input's stored log, read into events.</summary>
internal sealed class InputLog
{
    public InputLog(InputRow input, StoredLog stored)
    {
        Stored = stored;
        var released = stored.Release11State is { } state
            ? Release11Progress.ToEvents(state.Json, input.IsRound).Select(each => (each, state.RecordedAt))
            : [];
        Arrivals = [.. released, .. stored.Events.Select(row => (LogEvent.FromJson(row.Json), row.RecordedAt))];
        Log = new(Arrivals.Select(arrival => arrival.Event));
    }

    public StoredLog Stored { get; }

    /// <summary>In the order in which they were stored.</summary>
    public IReadOnlyList<(LogEvent Event, DateTime RecordedAt)> Arrivals { get; }

    public EventLog Log { get; }

    public DateTime? LastReportAt =>
        Arrivals.Where(arrival => arrival.Event is ReportEvent).Max(arrival => (DateTime?)arrival.RecordedAt)
        ?? Stored.Release11State?.RecordedAt;

    /// <summary>The events that no re-plan has seen.</summary>
    public IEnumerable<LogEvent> News =>
        Arrivals.TakeLast(Stored.Events.Count - Stored.SeenByReplans ?? 0).Select(arrival => arrival.Event);

    public static async Task<InputLog> ReadAsync(EventLedger ledger, InputRow input, CancellationToken cancellation) =>
        new(input, await ledger.ReadAsync(input.Id, cancellation) ?? throw Refusals.NotFound("The job was deleted."));
}
