using System.Collections.ObjectModel;
using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>All of a <see cref="Fleet"/> but its travel times, as it was given. It may be illegal.</summary>
internal sealed record FleetDraft(
    IReadOnlyList<Vehicle> Vehicles, IReadOnlyList<FleetJob> Jobs, IReadOnlyList<Shipment> Shipments)
{
    /// <summary>Null for the default, which the number of vehicles decides.</summary>
    public Objective? Objective { get; init; }

    public long ChangeCost { get; init; }

    /// <summary>Each task's visit with its JSON path, in the order of <see cref="RoutingTask.ListOf"/>.</summary>
    public IEnumerable<(StepType Type, Visit Visit, string Path)> Visits()
    {
        foreach (var (index, job) in Jobs.Index())
        {
            yield return (StepType.Job, job.Visit, $"jobs[{index}]");
        }

        foreach (var (index, shipment) in Shipments.Index())
        {
            yield return (StepType.Pickup, shipment.Pickup, $"shipments[{index}].pickup");
            yield return (StepType.Delivery, shipment.Delivery, $"shipments[{index}].delivery");
        }
    }

    /// <summary>
    /// A copy that shares no list with its giver. Windows and skills are sorted, so that their order changes no hash.
    /// </summary>
    public FleetDraft Copy() => this with
    {
        Vehicles = [.. Vehicles.Select(CopyOf)],
        Jobs = [.. Jobs.Select(CopyOf)],
        Shipments = [.. Shipments.Select(CopyOf)],
    };

    private static Vehicle CopyOf(Vehicle vehicle) => vehicle with
    {
        Capacity = [.. vehicle.Capacity],
        Skills = Sorted(vehicle.Skills),
        Breaks = [.. vehicle.Breaks.Select(CopyOf)],
        Steps = [.. vehicle.Steps],
    };

    private static DriverBreak CopyOf(DriverBreak rest) => rest with
    {
        Windows = Sorted(rest.Windows),
        MaxLoad = rest.MaxLoad is { } most ? [.. most] : null,
    };

    private static FleetJob CopyOf(FleetJob job) => job with
    {
        Visit = CopyOf(job.Visit),
        Delivery = [.. job.Delivery],
        Pickup = [.. job.Pickup],
        Skills = Sorted(job.Skills),
    };

    private static Shipment CopyOf(Shipment shipment) => shipment with
    {
        Pickup = CopyOf(shipment.Pickup),
        Delivery = CopyOf(shipment.Delivery),
        Amount = [.. shipment.Amount],
        Skills = Sorted(shipment.Skills),
    };

    private static Visit CopyOf(Visit visit) => visit with
    {
        SetupPerType = CopyOf(visit.SetupPerType),
        ServicePerType = CopyOf(visit.ServicePerType),
        Windows = Sorted(visit.Windows),
    };

    private static ReadOnlyDictionary<string, long> CopyOf(IReadOnlyDictionary<string, long> byType) =>
        byType.Count == 0 ? ReadOnlyDictionary<string, long>.Empty : new(byType.ToDictionary());

    private static IReadOnlyList<uint> Sorted(IEnumerable<uint> skills) => [.. skills.Distinct().Order()];

    private static IReadOnlyList<TimeWindow> Sorted(IEnumerable<TimeWindow> windows) =>
        [.. windows.OrderBy(window => (window.Start, window.End))];
}
