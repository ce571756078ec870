using Solver.Core.Messages;
using Solver.Days.Model;
using Solver.Days.Planning;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Editing;

/// <summary>What it would mean to move an order to the best place on one van.</summary>
/// <param name="Van">The van's id.</param>
/// <param name="Begins">When the order's last stop would be served, in seconds from midnight.</param>
/// <param name="MustFetch">Whether the van would first have to fetch the goods.</param>
/// <param name="Effect">With what the order's present van would save.</param>
public sealed record VanOffer(int Van, int Begins, bool MustFetch, Effect Effect)
{
    /// <summary>
    /// One for each van that may take the order. Those that break the fewest rules come first, the cheapest on top.
    /// </summary>
    /// <exception cref="DayException">The order cannot be moved.</exception>
    public static List<VanOffer> For(Outlook day, int orderId)
    {
        var order = new Moves(day).DemandMovable(orderId, day.Standing.Order(orderId).Carrier);
        var present = order.Van is { } id ? day.Standing.Vans[id] : null;
        var relieved = present is null
            ? null
            : day.ForecastOf(present with { Open = [.. present.Open.Where(stop => stop.Order != orderId)] });
        VanOffer OfferOf(VanStanding van)
        {
            var forecast = day.ForecastOf(van with { Open = new Insertion(day, van, order).Best() });
            var leavesOther = present is not null && present.Id != van.Id;
            var effect = Effect.Between(
                Message.Verbatim(van.Van.Name),
                leavesOther ? [day.ForecastOf(van.Id), day.ForecastOf(present!.Id)] : [day.ForecastOf(van.Id)],
                leavesOther ? [forecast, relieved!] : [forecast]);
            var own = forecast.Stops.Where(stop => stop.Key.Order == orderId).ToList();
            return new(van.Id, own[^1].Begins, own[0].Key.Kind == StopKind.Fetch, effect);
        }

        return
        [
            .. day.Standing.Vans.Values.Where(van => !van.Entry.IsOutOfService && (order.Carrier ?? van.Id) == van.Id)
                .Select(OfferOf)
                .OrderBy(offer => (offer.Effect.Breaks.Count, offer.Effect.Cost, offer.Effect.Seconds)),
        ];
    }
}
