using Solver.Api.Access;
using Solver.Core.Messages;
using Solver.Days.Timing;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Days;

/// <summary>The links of a day's vans and orders. Each opens its own subject, until some days after the day.</summary>
internal sealed class DayLinks(DayStore days, DayLinkLedger ledger)
{
    /// <summary>A phone that was without a signal may report for a week.</summary>
    private const int VanLinkDays = 8;

    /// <summary>A customer may look until the end of the next day.</summary>
    private const int OrderLinkDays = 2;

    /// <summary>Makes them where there are none.</summary>
    /// <param name="id">The day.</param>
    /// <param name="areVans">Whether vans are meant, and not orders.</param>
    /// <param name="only">The id of the one that is meant; null for all.</param>
    /// <param name="cancellation">Gives up.</param>
    public async Task<List<DayLink>> MakeAsync(Guid id, bool areVans, int? only, CancellationToken cancellation)
    {
        var day = await days.GetAsync(id, cancellation);
        List<int> subjects = only is { } one
            ? [areVans ? day.Standing.Van(one).Id : day.Standing.Order(one).Id]
            : [.. areVans ? day.Plan.Vans.Keys : day.Plan.Orders.Keys];
        var tokens = await ledger.MakeAsync(id, areVans, subjects, cancellation);
        return [.. tokens.Select(token => new DayLink(token.Key, token.Value, ExpiryOf(day, areVans)))];
    }

    /// <exception cref="DeadLinkException">It opens no van, or no order, whichever is asked for.</exception>
    public async Task<(LinkSubject Subject, Outlook Day)> OpenAsync(
        string token, bool isVan, CancellationToken cancellation)
    {
        if (await ledger.FindAsync(token, cancellation) is { } subject
            && subject.IsVan == isVan
            && await days.FindAsync(subject.Day, cancellation) is { } day
            && day.At < ExpiryOf(day, isVan)
            && (isVan ? day.Plan.Vans.ContainsKey(subject.Id) : day.Plan.Orders.ContainsKey(subject.Id)))
        {
            return (subject, day);
        }

        throw new DeadLinkException(new Message("link.deadOrExpired", "This link has expired, or was revoked."));
    }

    private static DateTimeOffset ExpiryOf(Outlook day, bool isVan) =>
        day.Clock.MomentAt((isVan ? VanLinkDays : OrderLinkDays) * TimeSpan.SecondsPerDay);
}
