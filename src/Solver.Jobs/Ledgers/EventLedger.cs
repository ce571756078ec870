using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>
/// Keeps each input's log. Events are only ever appended, and only to the log that their writer has read. So no lock is
/// held while a writer decides, and one that was overtaken reads again.
/// </summary>
public sealed class EventLedger(Store store)
{
    /// <summary>An input's log; null if its job was deleted.</summary>
    public async Task<StoredLog?> ReadAsync(long inputId, CancellationToken cancellation) =>
        (await ReadAsync(input => input.Id == inputId, cancellation)).GetValueOrDefault(inputId);

    /// <summary>The logs of several inputs, by their ids. One whose job was deleted is missing.</summary>
    public Task<Dictionary<long, StoredLog>> ReadAsync(List<long> inputIds, CancellationToken cancellation) =>
        ReadAsync(input => inputIds.Contains(input.Id), cancellation);

    /// <summary>Appends reports.</summary>
    /// <param name="input">Their input.</param>
    /// <param name="read">Its log, as the caller read it.</param>
    /// <param name="events">Their stored forms.</param>
    /// <param name="isReplanDue">Whether the same commit makes a re-plan due, so that a crash loses neither.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>The log with them; null if it is no longer as it was read, and nothing was stored.</returns>
    public Task<StoredLog?> AppendReportsAsync(
        InputRow input,
        StoredLog read,
        IReadOnlyList<string> events,
        bool isReplanDue,
        CancellationToken cancellation) =>
        store.WriteAsync(
            async db =>
            {
                var now = await db.LockInputAsync(input.JobId, input.Id, cancellation);
                if (await HeadAsync(db, input, cancellation) is not { } head || head.Length != read.Events.Count)
                {
                    return null;
                }

                Append(db, input, head.Length, events, now);
                var seen = head.SeenByReplans;
                if (isReplanDue && seen is null)
                {
                    seen = head.Length;
                    db.Replans.Add(new() { InputId = input.Id, FirstEvent = head.Length + 1, DueAt = now });
                }

                var added = events.Select(json => new StoredJson(json, now));
                return read with { Events = [.. read.Events, .. added], SeenByReplans = seen };
            },
            cancellation);

    /// <summary>
    /// Ends a re-plan, and appends its plan if it found one. If reports came meanwhile, it is due again instead.
    /// </summary>
    /// <returns>Whether it has ended.</returns>
    public Task<bool> EndReplanAsync(InputRow input, StoredLog read, string? plan, CancellationToken cancellation) =>
        store.WriteAsync(
            async db =>
            {
                var now = await db.LockInputAsync(input.JobId, input.Id, cancellation);
                var replan = db.Replans.Where(row => row.InputId == input.Id);
                if (await HeadAsync(db, input, cancellation) is not { } head || head.Length != read.Events.Count)
                {
                    await replan.ExecuteUpdateAsync(set => set.SetProperty(row => row.DueAt, now), cancellation);
                    return false;
                }

                Append(db, input, head.Length, plan is null ? [] : [plan], now);
                await replan.ExecuteDeleteAsync(cancellation);
                return true;
            },
            cancellation);

    /// <summary>One statement, so that the events and the re-plan are of one moment.</summary>
    private Task<Dictionary<long, StoredLog>> ReadAsync(
        Expression<Func<InputRow, bool>> isWanted, CancellationToken cancellation) => store.ReadAsync(
        db => db.Inputs.Where(isWanted)
            .Select(input => new
            {
                input.Id,
                State = db.Progress.Where(row => row.InputId == input.Id).Select(row => row.State).FirstOrDefault(),
                StateAt = db.Progress.Where(row => row.InputId == input.Id)
                    .Select(row => (DateTime?)row.UpdatedAt).FirstOrDefault(),
                Seen = db.Replans.Where(row => row.InputId == input.Id)
                    .Select(row => (int?)row.FirstEvent - 1).FirstOrDefault(),
                Events = db.Events.Where(row => row.InputId == input.Id)
                    .OrderBy(row => row.Number)
                    .Select(row => new StoredJson(row.Body, row.RecordedAt))
                    .ToList(),
            })
            .ToDictionaryAsync(
                found => found.Id,
                found => new StoredLog(
                    found.State is { } json ? new(json, found.StateAt!.Value) : null, found.Events, found.Seen),
                cancellation),
        cancellation);

    private static Task<Head?> HeadAsync(SolverDb db, InputRow input, CancellationToken cancellation) =>
        db.Inputs.Where(row => row.Id == input.Id)
            .Select(row => new Head(
                db.Events.Where(stored => stored.InputId == row.Id).Max(stored => (int?)stored.Number) ?? 0,
                db.Replans.Where(replan => replan.InputId == row.Id)
                    .Select(replan => (int?)replan.FirstEvent - 1).FirstOrDefault()))
            .FirstOrDefaultAsync(cancellation);

    private static void Append(SolverDb db, InputRow input, int length, IReadOnlyList<string> events, DateTime now) =>
        db.Events.AddRange(events.Select(
            (json, index) =>
                new EventRow { InputId = input.Id, Number = length + index + 1, Body = json, RecordedAt = now }));

    private sealed record Head(int Length, int? SeenByReplans);
}
