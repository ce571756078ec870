using System.Collections.ObjectModel;
using Solver.Core.Routing;
using Solver.Core.Routing.Json;

namespace Solver.Core.Fleets.Files;

/// <summary>VROOM's input, with Solver's keys added.</summary>
internal static class FleetParser
{
    private static readonly string[] KeysOfShipment = ["pickup", "delivery", "amount", "skills", "priority"];

    /// <param name="root">The file's object.</param>
    /// <param name="defaultObjective">Holds if the file names none; null to go by the number of vehicles.</param>
    /// <param name="cancellation">Looked at before every matrix.</param>
    public static Fleet Parse(JsonPart root, Objective? defaultObjective, CancellationToken cancellation)
    {
        try
        {
            var draft = DraftOf(root, defaultObjective);
            var fleet = new Fleet(draft, new ProfileParser(root, cancellation).TableOf)
            {
                LoadingTime = root.File.Elapsed,
            };
            var slips = fleet.Routing.Tables.Select(table => StatedTimesOf(draft, table).FindSlip());
            if (slips.FirstOrDefault(slip => slip is not null) is { } first)
            {
                throw root.Error(first);
            }

            FleetRules.CheckLocks(fleet.Routing);
            return fleet;
        }
        catch (BrokenRuleException error)
        {
            throw root.Error(error.Rule);
        }
    }

    private static FleetDraft DraftOf(JsonPart root, Objective? defaultObjective)
    {
        VroomKeys.CheckRoot(root);
        VroomKeys.CheckSpelling(root, "objective", "change_cost");
        var vehicles = root.Required("vehicles").Items;
        var jobs = root["jobs"]?.Items ?? [];
        var shipments = root["shipments"]?.Items ?? [];
        FleetRules.CheckCounts(vehicles.Count, jobs.Count, shipments.Count);
        return new(
            [.. vehicles.Select(VehicleParser.Parse)], [.. jobs.Select(JobOf)], [.. shipments.Select(ShipmentOf)])
        {
            Objective = root["objective"]?.Objective() ?? defaultObjective,
            ChangeCost = root["change_cost"]?.WholeNumber() ?? 0,
        };
    }

    private static FleetJob JobOf(JsonPart job)
    {
        VroomKeys.CheckSpelling(job, VroomKeys.OfJob);

        // The older key stands for a delivery, unless the job has either of the two that replaced it.
        var hasNewerKeys = job["delivery"] is not null || job["pickup"] is not null;
        return new(VisitOf(job))
        {
            Delivery = job.Amounts(hasNewerKeys ? "delivery" : "amount"),
            Pickup = job.Amounts("pickup"),
            Skills = job.Skills(),
            Priority = PriorityOf(job),
        };
    }

    private static Shipment ShipmentOf(JsonPart shipment)
    {
        VroomKeys.CheckSpelling(shipment, KeysOfShipment);
        var pickup = shipment.Required("pickup");
        var delivery = shipment.Required("delivery");
        VroomKeys.CheckSpelling(pickup, VroomKeys.OfVisit);
        VroomKeys.CheckSpelling(delivery, VroomKeys.OfVisit);
        return new(VisitOf(pickup), VisitOf(delivery))
        {
            Amount = shipment.Amounts("amount"),
            Skills = shipment.Skills(),
            Priority = PriorityOf(shipment),
        };
    }

    private static Visit VisitOf(JsonPart task) => new(task.Required("id").Id(), task.Location())
    {
        Setup = task["setup"]?.Seconds() ?? 0,
        Service = task["service"]?.Seconds() ?? 0,
        SetupPerType = SecondsByType(task["setup_per_type"]),
        ServicePerType = SecondsByType(task["service_per_type"]),
        Windows = task.Windows(),
        Description = task["description"]?.String(),
        Contact = task.Contact(),
    };

    private static int PriorityOf(JsonPart owner) => int.CreateSaturating(owner["priority"]?.WholeNumber() ?? 0);

    private static ReadOnlyDictionary<string, long> SecondsByType(JsonPart? byType) =>
        byType?.Members.ToDictionary(type => type.Key!, type => type.Seconds()).AsReadOnly()
        ?? ReadOnlyDictionary<string, long>.Empty;

    private static StatedTimes StatedTimesOf(FleetDraft draft, TravelTable table)
    {
        var earliest = draft.Vehicles.Min(vehicle => vehicle.Shift.Start);
        var latest = draft.Vehicles.Max(vehicle => vehicle.Shift.End);
        var tasks = draft.Visits().Select(task => new StatedStop(task.Path, task.Visit.Service, task.Visit.Windows));
        var breaks = draft.Vehicles.SelectMany((vehicle, index) => vehicle.Breaks.Select(
            (rest, number) => new StatedStop($"vehicles[{index}].breaks[{number}]", rest.Service, rest.Windows)));
        var legs = Enumerable.Range(0, table.Side * table.Side).Select(leg => table.Seconds[leg * table.Layers]);
        return new(new(earliest, latest), [.. tasks, .. breaks], table.Starts, legs);
    }
}
