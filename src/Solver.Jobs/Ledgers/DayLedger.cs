using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>What a list of days shows of one.</summary>
/// <param name="Id">Names it.</param>
/// <param name="Name">What its dispatcher calls it.</param>
/// <param name="Date">Its date.</param>
/// <param name="IsDispatched">Whether its vans have been given their routes.</param>
/// <param name="Orders">How many it has.</param>
/// <param name="Vans">Likewise.</param>
public sealed record DaySummary(Guid Id, string Name, DateOnly Date, bool IsDispatched, int Orders, int Vans);

/// <summary>Some of a day's events.</summary>
/// <param name="DayMadeAt">Tells the day from a deleted one that had the same id.</param>
/// <param name="Stored">Their stored forms.</param>
public sealed record DayEvents(DateTime DayMadeAt, List<string> Stored);

/// <summary>Events for the end of one day's log.</summary>
/// <param name="Summary">The day after them.</param>
/// <param name="After">How many events the writer has read. With 0, the day is made.</param>
/// <param name="Events">Their stored forms.</param>
/// <param name="JobId">The job that is optimising the day after them, if any.</param>
public sealed record DayAppend(DaySummary Summary, int After, IReadOnlyList<string> Events, Guid? JobId)
{
    /// <summary>The first places of a day that is made.</summary>
    public IEnumerable<byte[]> Places { get; init; } = [];

    /// <summary>What a webhook is to hear of the events.</summary>
    public IEnumerable<(string Type, DayNews Data)> News { get; init; } = [];
}

/// <summary>
/// Keeps each day's log and its travel times. Both are only ever appended to, and only as their writer has read them.
/// So no lock is held while a writer decides, and one that was overtaken reads again.
/// </summary>
public sealed class DayLedger(Store store, WebhookOutbox outbox)
{
    /// <summary>A day counts as over so many days after its date begins in UTC, to allow for night shifts.</summary>
    private const int DaysUntilOver = 2;

    /// <summary>The latest dates first, and how many days there are in all.</summary>
    public Task<(List<DaySummary> Days, int Total)> ListAsync(int skip, int take, CancellationToken cancellation) =>
        store.ReadAsync(
            async db =>
            {
                var days = await db.Days.OrderByDescending(day => day.Date).ThenByDescending(day => day.CreatedAt)
                    .Skip(skip).Take(take)
                    .Select(day => new DaySummary(day.Id, day.Name, day.Date, day.IsDispatched, day.Orders, day.Vans))
                    .ToListAsync(cancellation);
                return (days, await db.Days.CountAsync(cancellation));
            },
            cancellation);

    /// <summary>The events beyond the first so many; null if there is no such day, or it has fewer.</summary>
    public Task<DayEvents?> ReadAsync(Guid id, int after, CancellationToken cancellation) => store.ReadAsync(
        async db =>
        {
            // The last event that the reader has is asked for too, since it shows that the day is still there.
            var rows = await (
                from row in db.DayEvents
                join day in db.Days on row.DayId equals day.Id
                where row.DayId == id && row.Number >= after
                orderby row.Number
                select new { day.CreatedAt, Body = row.Number > after ? row.Body : null }).ToListAsync(cancellation);
            return rows is [var first, ..]
                ? new DayEvents(first.CreatedAt, [.. rows.Select(row => row.Body).OfType<string>()])
                : null;
        },
        cancellation);

    /// <summary>Appends to several days, or to none.</summary>
    /// <returns>False if one is no longer as it was read.</returns>
    public Task<bool> AppendAsync(IReadOnlyList<DayAppend> appends, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            var rows = new List<(DayAppend Append, DayRow? Day)>();
            foreach (var append in appends.OrderBy(append => append.Summary.Id))
            {
                rows.Add((append, await db.LockDayAsync(append.Summary.Id, cancellation)));
            }

            if (rows.Exists(each => (each.Day?.Version ?? 0) != each.Append.After))
            {
                return false;
            }

            var now = await db.NowAsync(cancellation);
            foreach (var (append, day) in rows)
            {
                Append(db, day ?? Add(db, append, now), append, now);
            }

            return true;
        },
        cancellation);

    /// <summary>The places beyond the first so many.</summary>
    public Task<List<byte[]>> ReadPlacesAsync(Guid id, int after, CancellationToken cancellation) => store.ReadAsync(
        db => db.DayPlaces.Where(row => row.DayId == id && row.Number >= after)
            .OrderBy(row => row.Number)
            .Select(row => row.Packed)
            .ToListAsync(cancellation),
        cancellation);

    /// <summary>Adds places, unless the day has more than the writer has read, or is deleted.</summary>
    public Task AddPlacesAsync(Guid id, int after, IEnumerable<byte[]> places, CancellationToken cancellation) =>
        store.WriteAsync(
            async db =>
            {
                if (await db.LockDayAsync(id, cancellation) is not null
                    && !await db.DayPlaces.AnyAsync(row => row.DayId == id && row.Number >= after, cancellation))
                {
                    AddPlaces(db, id, after, places);
                }
            },
            cancellation);

    /// <summary>The days whose search has ended, and whose log does not say so yet.</summary>
    public Task<List<Guid>> ListUnsettledAsync(CancellationToken cancellation) => store.ReadAsync(
        db => db.Days.Where(day => day.JobId != null && !db.Jobs.Any(job => job.Id == day.JobId && job.EndedAt == null))
            .Select(day => day.Id)
            .ToListAsync(cancellation),
        cancellation);

    /// <summary>Deletes a day with its log, its links, its pictures and its travel times.</summary>
    public Task DeleteAsync(Guid id, CancellationToken cancellation) => DeleteAsync(day => day.Id == id, cancellation);

    /// <summary>Deletes the days that have been over, and unchanged, for longer than an age.</summary>
    /// <returns>How many there were.</returns>
    public async Task<int> DeleteOlderAsync(TimeSpan age, CancellationToken cancellation)
    {
        var cutoff = await store.ReadAsync(db => db.NowAsync(cancellation), cancellation) - age;
        var lastDate = DateOnly.FromDateTime(cutoff).AddDays(-DaysUntilOver);
        return await DeleteAsync(day => day.Date <= lastDate && day.ChangedAt < cutoff, cancellation);
    }

    private static DayRow Add(SolverDb db, DayAppend append, DateTime now)
    {
        AddPlaces(db, append.Summary.Id, after: 0, append.Places);
        return db.Days.Add(new() { Id = append.Summary.Id, CreatedAt = now }).Entity;
    }

    private static void AddPlaces(SolverDb db, Guid id, int after, IEnumerable<byte[]> places) => db.DayPlaces.AddRange(
        places.Select((packed, index) => new DayPlaceRow { DayId = id, Number = after + index, Packed = packed }));

    private void Append(SolverDb db, DayRow day, DayAppend append, DateTime now)
    {
        (_, day.Name, day.Date, day.IsDispatched, day.Orders, day.Vans) = append.Summary;
        day.JobId = append.JobId;
        day.ChangedAt = now;
        foreach (var json in append.Events)
        {
            db.DayEvents.Add(new() { DayId = day.Id, Number = ++day.Version, Body = json });
        }

        // The news are worked out only as they are read, which is wasted without a webhook.
        foreach (var (type, data) in outbox.IsEnabled ? append.News : [])
        {
            outbox.Add(db, type, data, now);
        }
    }

    private async Task<int> DeleteAsync(Expression<Func<DayRow, bool>> which, CancellationToken cancellation)
    {
        var ids = await store.ReadAsync(
            db => db.Days.Where(which).Select(day => day.Id).ToListAsync(cancellation), cancellation);
        var deleted = 0;
        foreach (var id in ids)
        {
            deleted += await store.WriteAsync(db => DeleteIfStillAsync(db, id, which, cancellation), cancellation);
        }

        if (ids is not [])
        {
            await store.ReclaimSpaceAsync(cancellation);
        }

        return deleted;
    }

    private async Task<int> DeleteIfStillAsync(
        SolverDb db, Guid id, Expression<Func<DayRow, bool>> which, CancellationToken cancellation)
    {
        var locked = await db.LockDayAsync(id, cancellation);
        var deleted = await db.Days.Where(day => day.Id == id).Where(which).ExecuteDeleteAsync(cancellation);
        if (deleted > 0)
        {
            var news = new DayNews(id, locked!.Date, locked.Version + 1);
            outbox.Add(db, DayNews.Deleted, news, await db.NowAsync(cancellation));
        }

        return deleted;
    }
}
