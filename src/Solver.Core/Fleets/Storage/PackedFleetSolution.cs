using Solver.Core.Routing;

namespace Solver.Core.Fleets.Storage;

/// <summary>
/// A fleet's solution as it is stored: <see cref="PackedFleet.Format"/> in a byte, then its fields. It holds all that
/// its file does, so that the file can be written without loading the fleet.
/// </summary>
internal static class PackedFleetSolution
{
    private const int MostSteps = RoutingLimits.MostTasks + RoutingLimits.MostBreaks + 2;

    public static byte[] Pack(FleetSolution solution) => PackedFields.Write(writer =>
    {
        writer.Write(PackedFleet.Format);
        writer.WriteList(solution.Routes, route => WriteRoute(writer, route));
        writer.WriteList(solution.Unassigned, task => WriteUnassigned(writer, task));
        writer.Write((byte)solution.Objective);
        writer.WriteNumber(solution.Dawn);
        writer.WriteNumber(solution.CostOfChanges);
        writer.WriteNumber(solution.ComputingTimes.Loading);
        writer.WriteNumber(solution.ComputingTimes.Solving);
        writer.WriteForm(solution.Vrplib);
    });

    /// <exception cref="InvalidDataException">The bytes are no solution.</exception>
    public static FleetSolution Unpack(ReadOnlySpan<byte> packed) => PackedFields.Read(packed[1..], reader =>
    {
        var routes = reader.ReadList(RoutingLimits.MostVehicles, () => ReadRoute(reader));
        var unassigned = reader.ReadList(RoutingLimits.MostTasks, () => ReadUnassigned(reader));
        return new FleetSolution(routes, unassigned)
        {
            Objective = reader.ReadChoice<Objective>(),
            Dawn = reader.ReadNumber(),
            CostOfChanges = reader.ReadNumber(),
            ComputingTimes = new(reader.ReadNumber(), reader.ReadNumber()),
            Vrplib = reader.ReadForm(),
        };
    });

    private static void WriteRoute(BinaryWriter writer, FleetRoute route)
    {
        writer.WriteId(route.VehicleId);
        writer.WriteList(route.Steps, step => WriteStep(writer, step));
        writer.WriteText(route.Description);
        writer.WriteNumber(route.Cost);
        writer.WriteNumber(route.Priority);
        writer.WriteLoad(route.Delivery);
        writer.WriteLoad(route.Pickup);
    }

    private static FleetRoute ReadRoute(BinaryReader reader)
    {
        var vehicle = reader.ReadId();
        var steps = reader.ReadList(MostSteps, () => ReadStep(reader));
        return new(vehicle, steps is [] ? throw PackedFields.Damaged() : steps)
        {
            Description = reader.ReadText(),
            Cost = reader.ReadNumber(),
            Priority = reader.ReadNumber(),
            Delivery = reader.ReadLoad(),
            Pickup = reader.ReadLoad(),
        };
    }

    private static void WriteStep(BinaryWriter writer, FleetStep step)
    {
        writer.Write((byte)step.Type);
        writer.WriteNumber(step.Arrival);
        writer.WriteOptionalNumber((long?)step.Id);
        writer.WritePlace(step.Place);
        writer.WriteText(step.Description);
        writer.WriteNumber(step.Waiting);
        writer.WriteNumber(step.Setup);
        writer.WriteNumber(step.Service);
        writer.WriteNumber(step.Driving);
        writer.WriteOptionalNumber(step.Distance);
        writer.WriteLoad(step.Load);
    }

    private static FleetStep ReadStep(BinaryReader reader) => new(reader.ReadChoice<StepType>(), reader.ReadNumber())
    {
        Id = (ulong?)reader.ReadOptionalNumber(),
        Place = reader.ReadPlace(),
        Description = reader.ReadText(),
        Waiting = reader.ReadNumber(),
        Setup = reader.ReadNumber(),
        Service = reader.ReadNumber(),
        Driving = reader.ReadNumber(),
        Distance = reader.ReadOptionalNumber(),
        Load = reader.ReadLoad(),
    };

    private static void WriteUnassigned(BinaryWriter writer, UnassignedTask task)
    {
        writer.WriteTask(task.Task);
        writer.WritePlace(task.Place);
        writer.WriteText(task.Description);
        writer.WriteText(task.Reason);
    }

    private static UnassignedTask ReadUnassigned(BinaryReader reader) => new(reader.ReadTask())
    {
        Place = reader.ReadPlace(),
        Description = reader.ReadText(),
        Reason = reader.ReadText(),
    };
}
