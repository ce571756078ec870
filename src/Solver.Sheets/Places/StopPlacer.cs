using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Roads;
using Solver.Roads.Addresses;
using Solver.Roads.Calls;
using Solver.Roads.Matrices;
using Solver.Sheets.Stops;

namespace Solver.Sheets.Places;

/// <summary>Gives a sheet's stops their places. Whatever is in doubt is a fault that asks the user.</summary>
internal sealed class StopPlacer(RoadServices roads, Remarks remarks)
{
    private readonly SortedDictionary<int, StopPlace> _byRow = [];

    /// <summary>In the sheet's order.</summary>
    public IReadOnlyList<StopPlace> Places => [.. _byRow.Values];

    public bool IsSkipped(StopRow stop) => _byRow.GetValueOrDefault(stop.Row)?.State == PlaceState.Skipped;

    /// <summary>The same stops, with the coordinates that are known for them.</summary>
    public async Task<List<StopRow>> PlaceAsync(List<StopRow> stops, Lookup lookup)
    {
        var written = stops.Where(stop => !stop.HasBadLocation)
            .Where(stop => stop.Location is not null || stop.Contact.Address is not null)
            .Select(stop => (Stop: stop, Place: new WrittenPlace(stop.Contact.Address, stop.Location))).ToList();
        List<WrittenPlace> places = [.. written.Select(each => each.Place)];
        try
        {
            await roads.Places.LookUpAsync(places, lookup);
        }
        catch (RoadServiceException failure)
        {
            remarks.Fault(null, Message.Of(failure), Question.Geocoder);
        }

        var placements = await roads.Places.RecallAsync(places, lookup.Cancellation);
        var locations = placements.Values.Select(known => known.Location).OfType<Coordinates>();
        var isFarOut = Globe.TestForFarOut([.. locations]);
        foreach (var (stop, place) in written)
        {
            var (state, location, candidates) = placements[place.Key];

            // A house of that name in another part of the country is hardly the one that is meant.
            if (state == PlaceState.Found && isFarOut(location!.Value))
            {
                (state, location) = (PlaceState.Doubtful, null);
            }

            // Without a geocoder, such a row only lacks its coordinates.
            if (state != PlaceState.Missing || roads.Settings.HasGeocoder)
            {
                Take(new(stop.Row, stop.Name, place.Address, place.Key, state, location, candidates));
            }
        }

        return stops.ConvertAll(stop => _byRow.TryGetValue(stop.Row, out var place)
            ? stop with { Location = place.Location, HasBadLocation = place.Location is null }
            : stop);
    }

    /// <summary>Notes that no road leads to a stop.</summary>
    /// <param name="stop">One that has been placed.</param>
    /// <param name="obstacle">The words that follow its name.</param>
    public void Refuse(StopRow stop, Message obstacle) => Ask(
        _byRow[stop.Row] with { State = PlaceState.Unreachable },
        Obstacle.Naming(stop.Name, obstacle));

    private void Take(StopPlace place)
    {
        _byRow[place.Row] = place;
        var address = place.Address ?? "";
        switch (place.State)
        {
            case PlaceState.Doubtful:
                Ask(place, new Message("place.doubtful", $"it is not certain where '{address}' is"));
                break;
            case PlaceState.Missing:
                Ask(place, new Message("place.missing", $"the address '{address}' is not found"));
                break;
            case PlaceState.Skipped:
                remarks.Notice(
                    place.Row, new Message("place.skipped", $"'{place.Name}' is left out, as its place is skipped"));
                break;
        }
    }

    private void Ask(StopPlace place, Message trouble)
    {
        _byRow[place.Row] = place with { Trouble = trouble };
        remarks.Fault(place.Row, trouble, Question.Place);
    }
}
