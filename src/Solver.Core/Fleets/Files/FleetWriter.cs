using System.Text.Json;
using Solver.Core.Fleets;
using Solver.Core.Fleets.Files;
using Solver.Core.Routing;
using Solver.Core.Routing.Json;

namespace Solver.Core.Formats;

/// <summary>Writes a fleet as <see cref="FleetReader"/> reads it. What has its default value is left out.</summary>
public static class FleetWriter
{
    /// <summary>Writes UTF-8 JSON, and leaves the stream open.</summary>
    public static void Write(Stream stream, Fleet fleet)
    {
        using (var json = JsonWriting.Open(stream, indented: true))
        {
            json.WriteStartObject();
            json.WriteString("objective", fleet.Objective.Word());
            WriteUnless(json, "change_cost", fleet.ChangeCost, 0);
            json.WriteObjects("vehicles", fleet.Vehicles, vehicle => WriteVehicle(json, vehicle));
            WriteObjectsIfAny(json, "jobs", fleet.Jobs, job => WriteJob(json, job));
            WriteObjectsIfAny(json, "shipments", fleet.Shipments, shipment => WriteShipment(json, shipment));
            json.WriteStartObject("matrices");
            foreach (var table in fleet.Routing.Tables)
            {
                ProfileWriter.Write(json, table);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteVehicle(Utf8JsonWriter json, Vehicle vehicle)
    {
        var usual = new Vehicle(vehicle.Id, vehicle.Start, vehicle.End);
        json.WriteNumber("id", vehicle.Id);
        json.WriteTexts(vehicle.Description, vehicle.Contact);
        json.WriteText("profile", vehicle.Profile == usual.Profile ? null : vehicle.Profile);
        json.WriteText("type", vehicle.Type);
        json.WritePlace("start", vehicle.Start);
        json.WritePlace("end", vehicle.End);
        if (vehicle.Shift != usual.Shift)
        {
            json.WriteShift(vehicle.Shift);
        }

        json.WriteNumbersIfAny("capacity", vehicle.Capacity);
        json.WriteNumbersIfAny("skills", vehicle.Skills);
        if (vehicle.Costs != usual.Costs)
        {
            WriteCosts(json, vehicle.Costs, usual.Costs);
        }

        if (vehicle.SpeedFactor != usual.SpeedFactor)
        {
            json.WriteNumber("speed_factor", vehicle.SpeedFactor);
        }

        json.WriteNumberIfAny("max_tasks", vehicle.MaxTasks);
        json.WriteNumberIfAny("max_travel_time", vehicle.MaxTravelTime);
        json.WriteNumberIfAny("max_distance", vehicle.MaxDistance);
        json.WriteNumberIfAny("max_duration", vehicle.MaxDuration);
        WriteObjectsIfAny(json, "breaks", vehicle.Breaks, rest => WriteBreak(json, rest));
        WriteObjectsIfAny(json, "steps", vehicle.Steps, step => WriteStep(json, step));
    }

    private static void WriteCosts(Utf8JsonWriter json, VehicleCosts costs, VehicleCosts usual)
    {
        json.WriteStartObject("costs");
        WriteUnless(json, "fixed", costs.Fixed, usual.Fixed);
        WriteUnless(json, "per_hour", costs.PerHour, usual.PerHour);
        WriteUnless(json, "per_km", costs.PerKm, usual.PerKm);
        WriteUnless(json, "per_task_hour", costs.PerTaskHour, usual.PerTaskHour);
        WriteUnless(json, "per_wait_hour", costs.PerWaitHour, usual.PerWaitHour);
        json.WriteEndObject();
    }

    private static void WriteBreak(Utf8JsonWriter json, DriverBreak rest)
    {
        json.WriteNumber("id", rest.Id);
        json.WriteText("description", rest.Description);
        WriteUnless(json, "service", rest.Service, 0);
        json.WriteWindowsIfAny(rest.Windows);
        json.WriteNumbersIfAny("max_load", rest.MaxLoad ?? []);
    }

    private static void WriteStep(Utf8JsonWriter json, PlannedTask step)
    {
        json.WriteString("type", step.Task.Type.Word());
        json.WriteNumber("id", step.Task.Id);
        if (step.IsLocked)
        {
            json.WriteBoolean("locked", true);
        }
    }

    private static void WriteJob(Utf8JsonWriter json, FleetJob job)
    {
        WriteVisit(json, job.Visit);
        json.WriteNumbersIfAny("delivery", job.Delivery);
        json.WriteNumbersIfAny("pickup", job.Pickup);
        json.WriteNumbersIfAny("skills", job.Skills);
        WriteUnless(json, "priority", job.Priority, 0);
    }

    private static void WriteShipment(Utf8JsonWriter json, Shipment shipment)
    {
        json.WriteStartObject("pickup");
        WriteVisit(json, shipment.Pickup);
        json.WriteEndObject();
        json.WriteStartObject("delivery");
        WriteVisit(json, shipment.Delivery);
        json.WriteEndObject();
        json.WriteNumbersIfAny("amount", shipment.Amount);
        json.WriteNumbersIfAny("skills", shipment.Skills);
        WriteUnless(json, "priority", shipment.Priority, 0);
    }

    private static void WriteVisit(Utf8JsonWriter json, Visit visit)
    {
        json.WriteNumber("id", visit.Id);
        json.WriteTexts(visit.Description, visit.Contact);
        json.WritePlace("location", visit.Place);
        WriteUnless(json, "setup", visit.Setup, 0);
        WriteUnless(json, "service", visit.Service, 0);
        WriteByType(json, "setup_per_type", visit.SetupPerType);
        WriteByType(json, "service_per_type", visit.ServicePerType);
        json.WriteWindowsIfAny(visit.Windows);
    }

    private static void WriteByType(Utf8JsonWriter json, string key, IReadOnlyDictionary<string, long> byType)
    {
        if (byType.Count == 0)
        {
            return;
        }

        json.WriteStartObject(key);
        foreach (var (type, seconds) in byType)
        {
            json.WriteNumber(type, seconds);
        }

        json.WriteEndObject();
    }

    private static void WriteUnless(Utf8JsonWriter json, string key, long number, long usual) =>
        json.WriteNumberIfAny(key, number == usual ? null : number);

    private static void WriteObjectsIfAny<T>(Utf8JsonWriter json, string key, IReadOnlyList<T> items, Action<T> write)
    {
        if (items.Count > 0)
        {
            json.WriteObjects(key, items, write);
        }
    }
}
