using System.Collections.Concurrent;
using Solver.Core.Rounds;
using Solver.Roads.Geometry;
using Solver.Roads.Routers;

namespace Solver.Roads.Streets;

/// <summary>
/// Finds the streets of routes, and remembers their legs, since a route that is planned anew keeps most. Thread-safe.
/// </summary>
internal sealed class StreetFinder(Router router)
{
    /// <summary>Of all remembered legs together, at 16 bytes each. Beyond this, all are forgotten.</summary>
    private const int MostPoints = 1_000_000;

    private readonly ConcurrentDictionary<(Coordinates From, Coordinates To), StreetLeg> _known = [];
    private long _points;

    /// <summary>One leg from each place to the next; null where there is no way.</summary>
    public async Task<StreetLeg?[]> FindAsync(IEnumerable<Coordinates> route, CancellationToken cancellation)
    {
        Coordinates[] places = [.. route.Select(Sphere.Rounded)];
        StreetLeg?[] legs = [.. places.Zip(places.Skip(1), Recall)];
        var mostLegs = router.LimitsAt(departure: null).RoutePoints - 1;
        for (var first = 0; first < legs.Length; first++)
        {
            if (legs[first] is null)
            {
                // Legs that are known are asked for again if they lie between others, which takes fewer requests.
                var reach = Math.Min(mostLegs, legs.Length - first);
                var last = Array.FindLastIndex(legs, first + reach - 1, reach, leg => leg is null);
                (await FetchAsync(places[first..(last + 2)], cancellation)).CopyTo(legs, first);
                first = last;
            }
        }

        return legs;
    }

    private StreetLeg? Recall(Coordinates from, Coordinates to) =>
        from == to ? new([from], Seconds: 0) : _known.GetValueOrDefault((from, to));

    /// <summary>A route that is refused is asked for in halves, until only the legs without a way are left.</summary>
    private async Task<StreetLeg?[]> FetchAsync(Coordinates[] places, CancellationToken cancellation)
    {
        try
        {
            var legs = await router.FetchLegsAsync(places, cancellation);
            Remember(places, legs);
            return legs;
        }
        catch (ObjectionException) when (places.Length > 2)
        {
            var middle = places.Length / 2;
            var head = await FetchAsync(places[..(middle + 1)], cancellation);
            return [.. head, .. await FetchAsync(places[middle..], cancellation)];
        }
        catch (ObjectionException refused)
        {
            return refused.Objection == Objection.Unconnected ? [null] : throw refused.Refusal;
        }
    }

    private void Remember(Coordinates[] places, StreetLeg[] legs)
    {
        if (Interlocked.Add(ref _points, legs.Sum(leg => leg.Line.Count)) > MostPoints)
        {
            _known.Clear();
            Interlocked.Exchange(ref _points, 0);
        }

        foreach (var (index, leg) in legs.Index())
        {
            _known[(places[index], places[index + 1])] = leg;
        }
    }
}
