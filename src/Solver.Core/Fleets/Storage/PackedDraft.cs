using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Storage;

/// <summary>The fields of a stored fleet that hold all but its tables.</summary>
internal static class PackedDraft
{
    /// <summary>Of the skills or the types in one list. No file has as many values.</summary>
    private const int MostNames = 1_000_000;

    public static void Write(BinaryWriter writer, Fleet fleet)
    {
        writer.WriteList(fleet.Vehicles, vehicle => WriteVehicle(writer, vehicle));
        writer.WriteList(fleet.Jobs, job => WriteJob(writer, job));
        writer.WriteList(fleet.Shipments, shipment => WriteShipment(writer, shipment));
        writer.Write((byte)fleet.Objective);
        writer.WriteNumber(fleet.ChangeCost);
    }

    public static FleetDraft Read(BinaryReader reader) => new(
        reader.ReadList(RoutingLimits.MostVehicles, () => ReadVehicle(reader)),
        reader.ReadList(RoutingLimits.MostTasks, () => ReadJob(reader)),
        reader.ReadList(RoutingLimits.MostTasks, () => ReadShipment(reader)))
    {
        Objective = reader.ReadChoice<Objective>(),
        ChangeCost = reader.ReadNumber(),
    };

    private static void WriteVehicle(BinaryWriter writer, Vehicle vehicle)
    {
        writer.WriteId(vehicle.Id);
        writer.WritePlace(vehicle.Start);
        writer.WritePlace(vehicle.End);
        writer.Write(vehicle.Profile);
        writer.WriteWindow(vehicle.Shift);
        writer.WriteLoad(vehicle.Capacity);
        writer.WriteList(vehicle.Skills, writer.Write);
        writer.WriteText(vehicle.Type);
        WriteCosts(writer, vehicle.Costs);
        writer.WriteList(vehicle.Breaks, rest => WriteBreak(writer, rest));
        writer.Write(vehicle.SpeedFactor);
        writer.WriteOptionalNumber(vehicle.MaxTasks);
        writer.WriteOptionalNumber(vehicle.MaxTravelTime);
        writer.WriteOptionalNumber(vehicle.MaxDistance);
        writer.WriteOptionalNumber(vehicle.MaxDuration);
        writer.WriteList(vehicle.Steps, step =>
        {
            writer.WriteTask(step.Task);
            writer.Write(step.IsLocked);
        });
        writer.WriteText(vehicle.Description);
        writer.WriteContact(vehicle.Contact);
    }

    private static Vehicle ReadVehicle(BinaryReader reader) =>
        new(reader.ReadId(), reader.ReadPlace(), reader.ReadPlace())
        {
            Profile = reader.ReadString(),
            Shift = reader.ReadWindow(),
            Capacity = reader.ReadLoad(),
            Skills = ReadSkills(reader),
            Type = reader.ReadText(),
            Costs = ReadCosts(reader),
            Breaks = reader.ReadList(RoutingLimits.MostBreaks, () => ReadBreak(reader)),
            SpeedFactor = reader.ReadDouble(),
            MaxTasks = (int?)reader.ReadOptionalNumber(),
            MaxTravelTime = reader.ReadOptionalNumber(),
            MaxDistance = reader.ReadOptionalNumber(),
            MaxDuration = reader.ReadOptionalNumber(),
            Steps = reader.ReadList<PlannedTask>(
                RoutingLimits.MostTasks, () => new(reader.ReadTask(), reader.ReadBoolean())),
            Description = reader.ReadText(),
            Contact = reader.ReadContact(),
        };

    private static void WriteCosts(BinaryWriter writer, VehicleCosts costs)
    {
        writer.WriteNumber(costs.Fixed);
        writer.WriteNumber(costs.PerHour);
        writer.WriteNumber(costs.PerKm);
        writer.WriteNumber(costs.PerTaskHour);
        writer.WriteNumber(costs.PerWaitHour);
    }

    private static VehicleCosts ReadCosts(BinaryReader reader) => new()
    {
        Fixed = reader.ReadNumber(),
        PerHour = reader.ReadNumber(),
        PerKm = reader.ReadNumber(),
        PerTaskHour = reader.ReadNumber(),
        PerWaitHour = reader.ReadNumber(),
    };

    /// <summary>No limit on the load is stored as one in no dimension, which means the same.</summary>
    private static void WriteBreak(BinaryWriter writer, DriverBreak rest)
    {
        writer.WriteId(rest.Id);
        writer.WriteNumber(rest.Service);
        writer.WriteList(rest.Windows, writer.WriteWindow);
        writer.WriteLoad(rest.MaxLoad ?? []);
        writer.WriteText(rest.Description);
    }

    private static DriverBreak ReadBreak(BinaryReader reader) => new(reader.ReadId())
    {
        Service = reader.ReadNumber(),
        Windows = ReadWindows(reader),
        MaxLoad = reader.ReadLoad() is { Length: > 0 } most ? most : null,
        Description = reader.ReadText(),
    };

    private static void WriteJob(BinaryWriter writer, FleetJob job)
    {
        WriteVisit(writer, job.Visit);
        writer.WriteLoad(job.Delivery);
        writer.WriteLoad(job.Pickup);
        writer.WriteList(job.Skills, writer.Write);
        writer.Write((byte)job.Priority);
    }

    private static FleetJob ReadJob(BinaryReader reader) => new(ReadVisit(reader))
    {
        Delivery = reader.ReadLoad(),
        Pickup = reader.ReadLoad(),
        Skills = ReadSkills(reader),
        Priority = reader.ReadByte(),
    };

    private static void WriteShipment(BinaryWriter writer, Shipment shipment)
    {
        WriteVisit(writer, shipment.Pickup);
        WriteVisit(writer, shipment.Delivery);
        writer.WriteLoad(shipment.Amount);
        writer.WriteList(shipment.Skills, writer.Write);
        writer.Write((byte)shipment.Priority);
    }

    private static Shipment ReadShipment(BinaryReader reader) => new(ReadVisit(reader), ReadVisit(reader))
    {
        Amount = reader.ReadLoad(),
        Skills = ReadSkills(reader),
        Priority = reader.ReadByte(),
    };

    private static void WriteVisit(BinaryWriter writer, Visit visit)
    {
        writer.WriteId(visit.Id);
        writer.WritePlace(visit.Place);
        writer.WriteNumber(visit.Setup);
        writer.WriteNumber(visit.Service);
        WriteByType(writer, visit.SetupPerType);
        WriteByType(writer, visit.ServicePerType);
        writer.WriteList(visit.Windows, writer.WriteWindow);
        writer.WriteText(visit.Description);
        writer.WriteContact(visit.Contact);
    }

    private static Visit ReadVisit(BinaryReader reader) =>
        new(reader.ReadId(), reader.ReadPlace() ?? throw PackedFields.Damaged())
        {
            Setup = reader.ReadNumber(),
            Service = reader.ReadNumber(),
            SetupPerType = ReadByType(reader),
            ServicePerType = ReadByType(reader),
            Windows = ReadWindows(reader),
            Description = reader.ReadText(),
            Contact = reader.ReadContact(),
        };

    /// <summary>The types are sorted, so that equal fleets give equal bytes.</summary>
    private static void WriteByType(BinaryWriter writer, IReadOnlyDictionary<string, long> byType) =>
        writer.WriteList([.. byType.Keys.Order(StringComparer.Ordinal)], type =>
        {
            writer.Write(type);
            writer.WriteNumber(byType[type]);
        });

    private static Dictionary<string, long> ReadByType(BinaryReader reader)
    {
        var entries = reader.ReadList(MostNames, () => (Type: reader.ReadString(), Seconds: reader.ReadNumber()));
        var byType = entries.DistinctBy(entry => entry.Type).ToDictionary();
        return byType.Count == entries.Length ? byType : throw PackedFields.Damaged();
    }

    private static uint[] ReadSkills(BinaryReader reader) => reader.ReadList(MostNames, reader.ReadUInt32);

    private static TimeWindow[] ReadWindows(BinaryReader reader) =>
        reader.ReadList(RoutingLimits.MostWindows, reader.ReadWindow);
}
