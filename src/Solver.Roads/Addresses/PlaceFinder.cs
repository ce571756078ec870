using System.Text.Json;
using Solver.Roads.Calls;
using Solver.Roads.Geometry;

namespace Solver.Roads.Addresses;

/// <summary>
/// Finds where stops are: by a user's correction, or else by their coordinates, or else by their addresses. The
/// geocoder is asked about an address only once. Thread-safe.
/// </summary>
public sealed class PlaceFinder
{
    /// <summary>Exact matches within this are one house, such as a building and the shop in it.</summary>
    private const double MetresOfOneHouse = 100;

    private static readonly JsonSerializerOptions Strictly = new() { RespectRequiredConstructorParameters = true };

    private readonly IAddressBook _book;
    private readonly Geocoder? _geocoder;

    internal PlaceFinder(IAddressBook book, Geocoder? geocoder)
    {
        _book = book;
        _geocoder = geocoder;
    }

    /// <summary>Has the geocoder look up what is new, until that is done or the lookup pauses.</summary>
    /// <exception cref="RoadServiceException">The geocoder has failed. Its earlier answers are kept.</exception>
    public async Task LookUpAsync(IReadOnlyList<WrittenPlace> places, Lookup lookup)
    {
        var placements = await RecallAsync(places, lookup.Cancellation);
        var addresses = places.Where(place => place.Location is null).DistinctBy(place => place.Key).ToList();
        var pending = addresses.FindAll(place => placements[place.Key].State == PlaceState.Pending);
        foreach (var (index, place) in pending.Index())
        {
            if (!lookup.MayGoOn(new(LookupStage.Addresses, addresses.Count - pending.Count + index, addresses.Count)))
            {
                return;
            }

            var candidates = await _geocoder!.SearchAsync(place.Address!, lookup.Cancellation);
            await _book.WriteAsync(AnswerKeyOf(place.Key), JsonSerializer.Serialize(candidates), lookup.Cancellation);
        }
    }

    /// <summary>What is known without asking, by <see cref="WrittenPlace.Key"/>.</summary>
    public async Task<IReadOnlyDictionary<string, Placement>> RecallAsync(
        IReadOnlyList<WrittenPlace> places, CancellationToken cancellation)
    {
        var distinct = places.DistinctBy(place => place.Key).ToList();
        var keys = distinct.SelectMany(place => new[] { CorrectionKeyOf(place.Key), AnswerKeyOf(place.Key) });
        var texts = await _book.ReadAsync([.. keys], cancellation);
        return distinct.ToDictionary(
            place => place.Key,
            place => PlacementOf(
                place,
                Parse<Correction>(texts.GetValueOrDefault(CorrectionKeyOf(place.Key))),
                Parse<Candidate[]>(texts.GetValueOrDefault(AnswerKeyOf(place.Key)))));
    }

    /// <summary>Remembers what a user has decided about a <see cref="WrittenPlace.Key"/>.</summary>
    public Task CorrectAsync(string key, Correction correction, CancellationToken cancellation) =>
        _book.WriteAsync(CorrectionKeyOf(key), JsonSerializer.Serialize(correction), cancellation);

    /// <summary>Forgets that, and the geocoder's answer, so that the place is looked up anew.</summary>
    public async Task ForgetAsync(string key, CancellationToken cancellation)
    {
        await _book.WriteAsync(CorrectionKeyOf(key), text: null, cancellation);
        await _book.WriteAsync(AnswerKeyOf(key), text: null, cancellation);
    }

    private static string CorrectionKeyOf(string key) => Digest.Of($"correction\n{key}");

    /// <summary>An entry that is damaged counts as absent, so its place is asked about again.</summary>
    private static T? Parse<T>(string? text)
        where T : class
    {
        try
        {
            return text is null ? null : JsonSerializer.Deserialize<T>(text, Strictly);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static Placement Judge(Candidate[] candidates)
    {
        var exact = Array.FindAll(candidates, candidate => candidate.IsExact);
        var isSure = exact is [var first, ..]
            && Array.TrueForAll(exact, other => Sphere.Metres(first.Location, other.Location) <= MetresOfOneHouse);
        return isSure
            ? new(PlaceState.Found, exact[0].Location, candidates)
            : new(candidates is [] ? PlaceState.Missing : PlaceState.Doubtful, Location: null, candidates);
    }

    private string AnswerKeyOf(string key) => Digest.Of($"answer\n{_geocoder?.Link.Address.Identity}\n{key}");

    private Placement PlacementOf(WrittenPlace place, Correction? correction, Candidate[]? candidates)
    {
        if (correction is not null)
        {
            var state = correction.Location is null ? PlaceState.Skipped : PlaceState.Corrected;
            return new(state, correction.Location, candidates ?? []);
        }

        if (place.Location is not null)
        {
            return new(PlaceState.Given, place.Location, Candidates: []);
        }

        return candidates is null && _geocoder is not null
            ? new(PlaceState.Pending, Location: null, Candidates: [])
            : Judge(candidates ?? []);
    }
}
