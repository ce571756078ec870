using System.Text;
using System.Text.Json;

namespace Solver.Core.Rounds.Files;

/// <summary>VROOM's input for one vehicle, with <c>periods</c> added.</summary>
internal static class RoundParser
{
    private const string NoRouting = "Solver looks travel times up in 'matrices', and asks no routing server";

    public static Round Parse(JsonPart root, CancellationToken cancellation)
    {
        try
        {
            VroomKeys.CheckRoot(root);
            var vehicle = root.Required("vehicles").Items[0];
            var jobs = root.Required("jobs").Items;
            RoundRules.CheckJobCount(jobs.Count);
            var courier = CourierOf(vehicle);
            var round = new Round(
                courier, jobs.Select(JobOf), all => TimesOf(root, vehicle, courier, all, cancellation))
            {
                IsEstimated = root["estimated"]?.Kind == JsonTokenType.True,
            };
            VroomKeys.CheckVehicle(vehicle, jobs, courier);
            var sign = ClockSigns.Find(round) ?? MillisecondSigns.Find(round);
            return sign is null ? round : throw root.Error(sign);
        }
        catch (IllegalRoundException error)
        {
            throw root.Error(error.Rule);
        }
    }

    /// <summary>The place that an object names by <c>KEY_index</c> and <c>KEY</c>.</summary>
    public static Place? PlaceOf(JsonPart owner, string key) => owner[$"{key}_index"] is { } index
        ? new(index.Index(), owner[key] is { } location ? CoordinatesOf(location) : null)
        : null;

    private static Coordinates CoordinatesOf(JsonPart location) => location.Items is [var longitude, var latitude]
        ? new(longitude.Number(), latitude.Number())
        : throw location.Mismatch("[longitude, latitude]");

    private static TimeWindow WindowOf(JsonPart window) =>
        window.Kind == JsonTokenType.StartArray && window.Items is [var start, var end]
            ? new(start.Seconds(), end.Seconds())
            : throw window.Mismatch("[start, end]");

    private static Place? IndexedPlaceOf(JsonPart owner, string key) => PlaceOf(owner, key)
        ?? (owner[key] is null ? null : throw owner.Error($"'{key}_index' is missing; {NoRouting}"));

    private static Courier CourierOf(JsonPart vehicle)
    {
        VroomKeys.CheckSpelling(vehicle, VroomKeys.OfVehicle);
        var courier = new Courier(
            vehicle.Required("id").Id(), IndexedPlaceOf(vehicle, "start"), IndexedPlaceOf(vehicle, "end"))
        {
            Description = vehicle["description"]?.String(),
            Contact = ContactOf(vehicle),
        };
        return vehicle["time_window"] is { } shift ? courier with { Shift = WindowOf(shift) } : courier;
    }

    private static DeliveryJob JobOf(JsonPart job)
    {
        VroomKeys.CheckJob(job);
        job.Required("location_index", NoRouting);
        return new(job.Required("id").Id(), PlaceOf(job, "location")!.Value)
        {
            Service = job["service"]?.Seconds() ?? 0,
            Windows = [.. (job["time_windows"]?.Items ?? []).Select(WindowOf)],
            Description = job["description"]?.String(),
            Contact = ContactOf(job),
        };
    }

    /// <summary>VROOM leaves these keys to a file's writer, so a list or an object there is no fault.</summary>
    private static Contact ContactOf(JsonPart owner)
    {
        string? TextOf(string key) => owner[key] switch
        {
            { Kind: JsonTokenType.String } text => text.String(),
            { Kind: JsonTokenType.Number } number => Encoding.UTF8.GetString(number.Text),
            _ => null,
        };

        return new(TextOf("address"), TextOf("phone"), TextOf("note"));
    }

    private static TravelTimes TimesOf(
        JsonPart root,
        JsonPart vehicle,
        Courier courier,
        IReadOnlyList<DeliveryJob> jobs,
        CancellationToken cancellation)
    {
        // VROOM still takes its older form, one matrix for the default profile.
        if (root["matrices"] is null && root["matrix"] is { } matrix)
        {
            return TravelTimes.Gather(courier, jobs, 1, _ => new(0, JsonMatrix.Read(matrix)), _ => matrix.Path);
        }

        var profile = root.Required("matrices", NoRouting)
            .Required(vehicle["profile"]?.String() ?? "car", "that is the vehicle's profile");
        VroomKeys.CheckProfile(profile);
        var periods = profile["periods"]?.Items;
        if (periods is null || (periods is [] && profile["durations"] is not null))
        {
            return TravelTimes.Gather(courier, jobs, 1, _ => PeriodOf(profile, 0), _ => profile.Path);
        }

        return TravelTimes.Gather(
            courier,
            jobs,
            periods.Count,
            index => PeriodOf(periods[index], periods[index].Required("from").Seconds()),
            index => $"{profile.Path}.{TravelTimes.PeriodPath(index)}");

        TrafficPeriod PeriodOf(JsonPart owner, long from)
        {
            cancellation.ThrowIfCancellationRequested();
            VroomKeys.CheckProfile(owner);
            return new(from, JsonMatrix.Read(owner.Required("durations")));
        }
    }
}
