using System.Text;
using System.Text.Json;
using Solver.Core.Messages;
using Solver.Core.Rounds;

namespace Solver.Core.Routing.Json;

/// <summary>Reads the values that VROOM's files give alike for rounds and for fleets.</summary>
internal static class VroomValues
{
    private static readonly Message NoRouting =
        new("round.noRouting", "give travel times in 'matrices', or only coordinates and Solver a --router");

    /// <summary>The place that an object names by <c>KEY_index</c> and <c>KEY</c>.</summary>
    public static Place? Place(this JsonPart owner, string key) => owner[$"{key}_index"] is { } index
        ? new(index.Index(), owner[key] is { } location ? CoordinatesOf(location) : null)
        : null;

    /// <summary>A task's place.</summary>
    public static Place Location(this JsonPart task)
    {
        task.Required("location_index", NoRouting);
        return task.Place("location")!.Value;
    }

    /// <summary>A vehicle's start or end. Coordinates alone are refused, since they would leave it open.</summary>
    public static Place? Terminus(this JsonPart vehicle, string key)
    {
        if (vehicle[key] is not null)
        {
            vehicle.Required($"{key}_index", NoRouting);
        }

        return vehicle.Place(key);
    }

    public static string ProfileName(this JsonPart vehicle) =>
        vehicle["profile"]?.String() is { Length: > 0 } name ? name : TravelProfile.DefaultName;

    /// <summary>Coordinates to ask a router about. Others are only handed on, and may be anything.</summary>
    public static Coordinates OnGlobe(this JsonPart location) =>
        CoordinatesOf(location) is { Longitude: >= -180 and <= 180, Latitude: >= -90 and <= 90 } point
            ? point
            : throw location.Mismatch(new Message("vroom.wantsDegrees", "[longitude, latitude] in degrees"));

    public static TimeWindow Shift(this JsonPart vehicle) =>
        vehicle["time_window"] is { } shift ? WindowOf(shift) : new(0, long.MaxValue);

    public static TimeWindow[] Windows(this JsonPart owner) =>
        [.. (owner["time_windows"]?.Items ?? []).Select(WindowOf)];

    /// <summary>VROOM leaves these keys to a file's writer, so a list or an object there is no fault.</summary>
    public static Contact Contact(this JsonPart owner)
    {
        string? TextOf(string key) => owner[key] switch
        {
            { Kind: JsonTokenType.String } text => text.String(),
            { Kind: JsonTokenType.Number } number => Encoding.UTF8.GetString(number.Text),
            _ => null,
        };

        return new(TextOf("address"), TextOf("phone"), TextOf("note"));
    }

    /// <summary>The entry of a file's <c>matrices</c> that a vehicle names.</summary>
    public static JsonPart Profile(this JsonPart root, string name)
    {
        var profile = root.Required("matrices", NoRouting)
            .Required(name, new Message("round.profile", "that is the vehicle's profile"));
        VroomKeys.CheckSpelling(profile, VroomKeys.OfProfile);
        return profile;
    }

    /// <summary>A time in a solution. It is bounded, so that no sum over a route's steps overflows.</summary>
    public static long ClaimedSeconds(this JsonPart time) =>
        time.Seconds() is > -RoutingLimits.EndOfTime and < RoutingLimits.EndOfTime and var seconds
            ? seconds
            : throw time.Mismatch(new Message("solution.wantsTime", "a time in seconds"));

    private static Coordinates CoordinatesOf(JsonPart location) => location.Items is [var longitude, var latitude]
        ? new(longitude.Number(), latitude.Number())
        : throw location.Mismatch(new Message("round.wantsCoordinates", "[longitude, latitude]"));

    private static TimeWindow WindowOf(JsonPart window) =>
        window.Kind == JsonTokenType.StartArray && window.Items is [var start, var end]
            ? new(start.Seconds(), end.Seconds())
            : throw window.Mismatch(new Message("round.wantsWindow", "[start, end]"));
}
