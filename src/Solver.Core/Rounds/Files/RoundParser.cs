using System.Text.Json;
using Solver.Core.Routing;
using Solver.Core.Routing.Json;

namespace Solver.Core.Rounds.Files;

/// <summary>VROOM's input for one vehicle, with <c>periods</c> added.</summary>
internal static class RoundParser
{
    public static Round Parse(JsonPart root, CancellationToken cancellation)
    {
        try
        {
            VroomKeys.CheckRoot(root);
            if (RoundScope.FindExcess(root) is { } excess)
            {
                throw excess;
            }

            var vehicle = root.Required("vehicles").Items[0];
            var jobs = root.Required("jobs").Items;
            RoundRules.CheckJobCount(jobs.Count);
            var courier = CourierOf(vehicle);
            var round = new Round(
                courier, jobs.Select(JobOf), all => TimesOf(root, vehicle, courier, all, cancellation))
            {
                IsEstimated = root["estimated"]?.Kind == JsonTokenType.True,
            };
            return StatedTimesOf(round).FindSlip() is { } slip ? throw root.Error(slip) : round;
        }
        catch (BrokenRuleException error)
        {
            throw root.Error(error.Rule);
        }
    }

    private static StatedTimes StatedTimesOf(Round round) => new(
        round.Courier.Shift,
        [.. round.Jobs.Select((job, index) => new StatedStop($"jobs[{index}]", job.Service, job.Windows))],
        round.Times.Starts,
        round.Times.Seconds.Take(round.Times.Slots * round.Times.Slots));

    private static Courier CourierOf(JsonPart vehicle)
    {
        VroomKeys.CheckSpelling(vehicle, VroomKeys.OfVehicle);
        return new(vehicle.Required("id").Id(), vehicle.Terminus("start"), vehicle.Terminus("end"))
        {
            Shift = vehicle.Shift(),
            Description = vehicle["description"]?.String(),
            Contact = vehicle.Contact(),
        };
    }

    private static DeliveryJob JobOf(JsonPart job)
    {
        VroomKeys.CheckSpelling(job, VroomKeys.OfJob);
        var place = job.Location();
        return new(job.Required("id").Id(), place)
        {
            Service = job["service"]?.Seconds() ?? 0,
            Windows = job.Windows(),
            Description = job["description"]?.String(),
            Contact = job.Contact(),
        };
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
            return TravelTimes.Gather(courier, jobs, 1, _ => new(0, DurationsOf(matrix)), _ => matrix.Path);
        }

        var profile = root.Profile(vehicle.ProfileName());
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
            VroomKeys.CheckSpelling(owner, VroomKeys.OfProfile);
            return new(from, DurationsOf(owner.Required("durations")));
        }
    }

    private static int[,] DurationsOf(JsonPart matrix)
    {
        var side = JsonMatrix.SideOf(matrix, RoundLimits.MostPlaces);
        var durations = new int[side, side];
        JsonMatrix.Read(matrix, side, Matrices.CellsOf(durations), stride: 1);
        return durations;
    }
}
