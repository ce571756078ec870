using System.Text.Json;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Rounds;

namespace Solver.Sheets.Travel;

/// <summary>
/// Reads a saved reply of OSRM's table service, openrouteservice's matrix endpoint or Valhalla's
/// <c>sources_to_targets</c>. All three give seconds, a row for each source, and null where there is no way.
/// </summary>
internal static class RoutingReply
{
    /// <exception cref="BadFileException">It is none of those.</exception>
    public static Matrix Read(string name, string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text);
            var root = document.RootElement;
            // Valhalla gives a list of rows of cells, or with "verbose": false an object like the others' replies.
            var body = Member(root, "sources_to_targets") ?? root;
            var rows = (body.ValueKind == JsonValueKind.Array ? body : Member(body, "durations"))
                ?? throw new BadFileException(name, null, WhyNoDurations(root));
            return new([.. rows.EnumerateArray().Select(row => row.EnumerateArray().Select(SecondsOf).ToArray())])
            {
                Sources = PlacesOf(Member(root, "sources")),
                Destinations = PlacesOf(Member(root, "destinations") ?? Member(root, "targets")),
            };
        }
        catch (JsonException error)
        {
            throw new BadFileException(
                name,
                (int?)error.LineNumber + 1,
                new Message("matrix.invalidJson", "this is not valid JSON; is it cut off?"));
        }
        catch (Exception error) when (error is InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw new BadFileException(
                name,
                null,
                new Message("matrix.badDurations", "its durations must be rows of seconds from 0, or null for no way"));
        }
    }

    private static JsonElement? Member(JsonElement? owner, string key) =>
        owner is { ValueKind: JsonValueKind.Object } known && known.TryGetProperty(key, out var member) ? member : null;

    private static double? SecondsOf(JsonElement cell) => cell.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.Object => SecondsOf(cell.GetProperty("time")),
        _ => cell.GetDouble() is >= 0 and var seconds ? seconds : throw new FormatException(),
    };

    /// <summary>Older versions of Valhalla put the list inside another.</summary>
    private static SnappedPlace?[] PlacesOf(JsonElement? list) => list is { ValueKind: JsonValueKind.Array } places
        ? [.. places.EnumerateArray().SelectMany(
            place => place.ValueKind == JsonValueKind.Array ? PlacesOf(place) : [PlaceOf(place)])]
        : [];

    private static SnappedPlace? PlaceOf(JsonElement place)
    {
        if (Member(place, "location") is { ValueKind: JsonValueKind.Array } pair && pair.GetArrayLength() >= 2)
        {
            var moved = Member(place, "distance") ?? Member(place, "snapped_distance");
            var metres = moved?.ValueKind == JsonValueKind.Number ? moved?.GetDouble() : null;
            return new(new Coordinates(pair[0].GetDouble(), pair[1].GetDouble()), metres);
        }

        return Member(place, "lon") is { } longitude && Member(place, "lat") is { } latitude
            ? new(new Coordinates(longitude.GetDouble(), latitude.GetDouble()), MovedMetres: null)
            : null;
    }

    private static Message WhyNoDurations(JsonElement root) =>
        (Member(Member(root, "error"), "message") ?? Member(root, "error") ?? Member(root, "message")) is { } said
            ? new Message("matrix.serviceRefused", $"the routing service refused the request: '{said}'")
            : new Message(
                "matrix.noDurations",
                "it has no 'durations' and no 'sources_to_targets'; ask the routing service for durations");
}
