using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>What a link opens.</summary>
/// <param name="Day">The day's id.</param>
/// <param name="IsVan">Whether it is a van, and not an order.</param>
/// <param name="Id">That van's or order's.</param>
public readonly record struct LinkSubject(Guid Day, bool IsVan, int Id);

/// <summary>Makes, finds and revokes the secrets in the links of a day's vans and orders.</summary>
public sealed class DayLinkLedger(Store store)
{
    /// <summary>
    /// The tokens of some vans or orders, by their ids, made where they have none. A deleted day has none.
    /// </summary>
    public Task<Dictionary<int, string>> MakeAsync(
        Guid day, bool areVans, IReadOnlyCollection<int> ids, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            if (await db.LockDayAsync(day, cancellation) is null)
            {
                return [];
            }

            var tokens = await db.DayLinks.Where(link => link.DayId == day && link.IsForVan == areVans)
                .ToDictionaryAsync(link => link.Subject, link => link.Token, cancellation);
            foreach (var id in ids.Where(id => !tokens.ContainsKey(id)))
            {
                tokens[id] = ShareLedger.NewToken();
                db.DayLinks.Add(new DayLinkRow { Token = tokens[id], DayId = day, IsForVan = areVans, Subject = id });
            }

            return ids.ToDictionary(id => id, id => tokens[id]);
        },
        cancellation);

    /// <summary>Null if no link has the token.</summary>
    public Task<LinkSubject?> FindAsync(string token, CancellationToken cancellation) => store.ReadAsync(
        db => db.DayLinks.Where(link => link.Token == token)
            .Select(link => (LinkSubject?)new LinkSubject(link.DayId, link.IsForVan, link.Subject))
            .SingleOrDefaultAsync(cancellation),
        cancellation);

    public Task RevokeAsync(LinkSubject subject, CancellationToken cancellation) => store.ExecuteAsync(
        db => db.DayLinks
            .Where(link => link.DayId == subject.Day && link.IsForVan == subject.IsVan && link.Subject == subject.Id)
            .ExecuteDeleteAsync(cancellation),
        cancellation);
}
