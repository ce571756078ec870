using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>
/// A benchmark's problem in its own units, as VRPLIB and Solomon files state it. A leg's distance is also its time.
/// </summary>
/// <param name="Nodes">The depots and the customers. A node's position is its number in a solution.</param>
/// <param name="Vehicles">Numbered from 1 in a solution.</param>
/// <param name="Distances">From each node to each.</param>
internal sealed record Instance(Node[] Nodes, InstanceVehicle[] Vehicles, Distances Distances)
{
    private const int Hour = 3600;

    /// <summary>The fleet whose unit is the last decimal that the field's convention keeps.</summary>
    /// <exception cref="BrokenRuleException">It is past a limit of fleets.</exception>
    public Fleet ToFleet(Func<TimeSpan> loadingTime)
    {
        var vehiclesDiffer = Array.Exists(Vehicles, vehicle => !vehicle.IsLike(Vehicles[0]));
        var rounding = Rounding.For(this, vehiclesDiffer);
        var (skillOfNode, vehiclesOfSkill) = FindSkills();
        var customers = Nodes.Index().Where(node => !node.Item.IsDepot).ToList();
        var jobs =
            from node in customers
            where node.Item is { DeliveryNode: null, PickupNode: null }
            select new FleetJob(VisitOf(node.Index, rounding))
            {
                Delivery = node.Item.Demand,
                Pickup = node.Item.Backhaul,
                Skills = skillOfNode[node.Index],
            };
        var shipments =
            from node in customers
            where node.Item.DeliveryNode is not null
            let delivery = node.Item.DeliveryNode!.Value
            select new Shipment(VisitOf(node.Index, rounding), VisitOf(delivery, rounding))
            {
                Amount = node.Item.Demand,
                Skills = [.. skillOfNode[node.Index], .. skillOfNode[delivery]],
            };
        var vehicles = Vehicles.Select((vehicle, index) => VehicleOf(vehicle, index, rounding) with
        {
            Skills = [.. vehiclesOfSkill.Index().Where(set => set.Item[index] == '1').Select(set => (uint)set.Index)],
        });
        var draft = new FleetDraft([.. vehicles], [.. jobs], [.. shipments]) { Objective = Objective.Cost };
        return new(draft, profile => TableOf(profile, rounding))
        {
            Vrplib = new(rounding.Decimals, vehiclesDiffer),
            LoadingTime = loadingTime(),
        };
    }

    /// <summary>Each set of vehicles to which some customer is confined becomes a skill that only they have.</summary>
    /// <returns>Each node's skills, and for each skill a digit for each vehicle, which is 1 if it has it.</returns>
    private (uint[][] OfNode, List<string> Vehicles) FindSkills()
    {
        var sets = new OrderedDictionary<string, uint>();
        uint[] SkillsOf(Node node, int index)
        {
            var allowed = string.Concat(Vehicles.Select(vehicle => vehicle.Serves(index) ? '1' : '0'));
            if (node.IsDepot || !allowed.Contains('0'))
            {
                return [];
            }

            sets.TryAdd(allowed, (uint)sets.Count);
            return [sets[allowed]];
        }

        uint[][] ofNode = [.. Nodes.Select(SkillsOf)];
        return (ofNode, [.. sets.Keys]);
    }

    private Visit VisitOf(int node, Rounding rounding) => new((ulong)node, new(node))
    {
        Service = rounding.Scaled(Nodes[node].Service),
        Windows = WindowOf(node, rounding) is { } window ? [window] : [],
    };

    private TimeWindow? WindowOf(int node, Rounding rounding) =>
        Nodes[node].Window is var (ready, due) ? new(rounding.Scaled(ready), rounding.Scaled(due)) : null;

    private Vehicle VehicleOf(InstanceVehicle vehicle, int index, Rounding rounding) =>
        new((ulong)index + 1, new Place(vehicle.Depot), new Place(vehicle.Depot))
        {
            Shift = WindowOf(vehicle.Depot, rounding) ?? new(0, long.MaxValue),
            Capacity = vehicle.Capacity,
            Costs = new() { Fixed = rounding.Scaled(vehicle.FixedCost), PerHour = PerHourOf(vehicle, index) },
            MaxDuration = vehicle.MaxDuration is { } duration ? rounding.Scaled(duration) : null,
            MaxTravelTime = vehicle.MaxDistance is { } distance ? rounding.Scaled(distance) : null,
        };

    /// <summary>A price by the hour holds any price of a unit with two decimals exactly.</summary>
    private static long PerHourOf(InstanceVehicle vehicle, int index)
    {
        var perHour = (decimal)vehicle.UnitCost * Hour;
        return decimal.IsInteger(perHour)
            ? (long)perHour
            : throw new BrokenRuleException(
                $"vehicles[{index}]",
                new Message("vrplib.finePrice", $"the cost of {vehicle.UnitCost} a unit has more than two decimals"));
    }

    private TravelTable TableOf(string profile, Rounding rounding)
    {
        var table = new TravelTable(profile, Nodes.Length, [0], Distances.Round(rounding));
        FleetRules.Settle(table, profile, _ => Distances.Section);
        return table;
    }
}
