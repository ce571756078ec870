using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>The format of CVRPLIB, with the keys that PyVRP adds for several depots and unlike vehicles.</summary>
internal static class VrplibParser
{
    /// <summary>Other types have rules that no key shows, such as open routes or backhauls that come last.</summary>
    private static readonly string[] Types =
    [
        "CVRP", "ACVRP", "DCVRP", "VRPTW", "CVRPTW", "HFVRP", "MDVRP", "MDVRPTW", "SDVRPTW", "VRPSPD", "PDPTW",
    ];

    /// <summary>Each of these is one value for all, or a section with a row for each.</summary>
    private static readonly string[] Tables =
    [
        "CAPACITY", "SERVICE_TIME", "VEHICLES_DEPOT", "VEHICLES_FIXED_COST", "VEHICLES_UNIT_DISTANCE_COST",
        "VEHICLES_MAX_DURATION", "VEHICLES_MAX_DISTANCE",
    ];

    private static readonly string[] Keys =
    [
        .. Tables, "NAME", "COMMENT", "TYPE", "DIMENSION", "VEHICLES", "DISTANCE", "EDGE_WEIGHT_TYPE",
        "EDGE_WEIGHT_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE",
    ];

    private static readonly string[] Sections =
    [
        .. Tables, "NODE_COORD", "EDGE_WEIGHT", "DISPLAY_DATA", "DEPOT", "DEMAND", "LINEHAUL", "BACKHAUL",
        "TIME_WINDOW", "PICKUP_AND_DELIVERY", "VEHICLES_ALLOWED_CLIENTS",
    ];

    /// <summary>Whether a file's first line is one of this format's.</summary>
    public static bool Begins(string line) =>
        line.Split(':') is [var key, _, ..] && Keys.Contains(key.Trim(), StringComparer.OrdinalIgnoreCase);

    public static Instance Parse(WholeFile text)
    {
        var file = new VrplibFile(text, Keys, Sections);
        var type = file.Choice("TYPE", Types);
        var count = file.Count("DIMENSION", RoutingLimits.MostPlaces) ?? throw file.Missing("DIMENSION");
        var depots = DepotsOf(file, count);
        var nodes = NodesOf(file, count, depots);
        if (type == "PDPTW" || file.Has("PICKUP_AND_DELIVERY"))
        {
            // LKH has a section of the same name for other types, whose columns mean something else.
            _ = file.Choice("TYPE", "PDPTW") ?? throw file.Missing("TYPE");
            nodes = WithShipments(file, nodes);
        }
        else if (type is [.., 'T', 'W'] && !file.Has("TIME_WINDOW"))
        {
            throw file.Missing("TIME_WINDOW_SECTION");
        }

        return new(nodes, VehiclesOf(file, count, depots), DistancesOf(file, count));
    }

    /// <summary>A node's window from two numbers of a line.</summary>
    public static (double Ready, double Due) WindowOf(TextLine line, double ready, double due) =>
        line.NotNegative(ready) <= due
            ? (ready, due)
            : throw line.Error(new Message("round.windowReversed", $"ends at {due}, before it starts at {ready}"));

    public static long[] AmountsOf(TextLine line, params double[] numbers) =>
        Array.ConvertAll(numbers, number => line.Whole(number, 0, RoutingLimits.MostAmount));

    /// <summary>The list of depots may end with -1.</summary>
    private static int[] DepotsOf(VrplibFile file, int count)
    {
        var listed =
            from row in file.Has("DEPOT") ? file.Rows("DEPOT") : []
            from number in row.Numbers()
            where number != -1
            select NodeOf(row, number, count);
        return [.. listed.Distinct().DefaultIfEmpty(0)];
    }

    /// <summary>A file counts its nodes from 1.</summary>
    private static int NodeOf(TextLine line, double number, int count) => (int)line.Whole(number, 1, count) - 1;

    private static Node[] NodesOf(VrplibFile file, int count, int[] depots)
    {
        if (file.Has("DEMAND") && file.Has("LINEHAUL"))
        {
            throw file.Error(
                "LINEHAUL", new Message("vrplib.twoDemands", "means the same as DEMAND_SECTION; give one"));
        }

        var demands = file.Table("DEMAND", count, width: null) ?? file.Table("LINEHAUL", count, width: null);
        var backhauls = file.Table("BACKHAUL", count, width: null);
        var services = Column(file, "SERVICE_TIME", count);
        var windows = file.Table("TIME_WINDOW", count, width: 2);
        if (file.Has("CAPACITY") && (demands ?? backhauls) is null && !file.Has("PICKUP_AND_DELIVERY"))
        {
            throw file.Missing("DEMAND_SECTION");
        }

        var nodes = Enumerable.Range(0, count).Select(node => new Node
        {
            IsDepot = depots.Contains(node),
            Demand = demands?[node] is var (line, numbers) ? AmountsOf(line, numbers) : [],
            Backhaul = backhauls?[node] is var (row, amounts) ? AmountsOf(row, amounts) : [],
            Service = services?[node] ?? 0,
            Window = windows?[node] is (var at, [var ready, var due]) ? WindowOf(at, ready, due) : null,
        });
        return [.. nodes];
    }

    /// <summary>A row has a node's demand, window and service, and then its pickup and its delivery, or 0.</summary>
    private static Node[] WithShipments(VrplibFile file, Node[] nodes)
    {
        var rows = file.Table("PICKUP_AND_DELIVERY", nodes.Length, width: 6)
            ?? throw file.Missing("PICKUP_AND_DELIVERY_SECTION");
        Node Read(Node node, int index)
        {
            var (line, numbers) = rows[index];
            return node with
            {
                Demand = AmountsOf(line, Math.Abs(numbers[0])),
                Window = WindowOf(line, numbers[1], numbers[2]),
                Service = line.NotNegative(numbers[3]),
                PickupNode = numbers[4] == 0 ? null : NodeOf(line, numbers[4], nodes.Length),
                DeliveryNode = numbers[5] == 0 ? null : NodeOf(line, numbers[5], nodes.Length),
            };
        }

        Node[] paired = [.. nodes.Select(Read)];
        foreach (var (index, node) in paired.Index())
        {
            var isPaired = (node.PickupNode, node.DeliveryNode) switch
            {
                _ when node.IsDepot => node is { PickupNode: null, DeliveryNode: null },
                (null, { } delivery) => paired[delivery].PickupNode == index,
                ({ } pickup, null) => paired[pickup].DeliveryNode == index,
                _ => false,
            };
            if (!isPaired)
            {
                throw rows[index].Line.Error(
                    new Message("vrplib.unpaired", "each customer must name one pickup or delivery that names it too"));
            }
        }

        return paired;
    }

    private static InstanceVehicle[] VehiclesOf(VrplibFile file, int nodes, int[] depots)
    {
        // Without a number there may be as many as are needed.
        var count = file.Count("VEHICLES", RoutingLimits.MostVehicles)
            ?? Math.Clamp(nodes - depots.Length, 1, RoutingLimits.MostVehicles);
        var homes = file.Table("VEHICLES_DEPOT", count, width: 1);
        var capacities = file.Table("CAPACITY", count, width: null);
        var allowed = file.Table("VEHICLES_ALLOWED_CLIENTS", count, width: null);
        var fixedCosts = Column(file, "VEHICLES_FIXED_COST", count);
        var unitCosts = Column(file, "VEHICLES_UNIT_DISTANCE_COST", count);
        var distances = Column(file, "VEHICLES_MAX_DISTANCE", count);

        // CVRPLIB's limit on a route's length counts the service too.
        var durations = Column(file, "VEHICLES_MAX_DURATION", count) ?? Column(file, "DISTANCE", count);
        int DepotOf(int vehicle)
        {
            if (homes?[vehicle] is not (var line, [var number]))
            {
                return depots is [var only] ? only : throw file.Missing("VEHICLES_DEPOT_SECTION");
            }

            return NodeOf(line, number, nodes) is var node && depots.Contains(node)
                ? node
                : throw line.Error(new Message("vrplib.noDepot", $"node {number} is not a depot"));
        }

        InstanceVehicle VehicleOf(int vehicle) =>
            new(DepotOf(vehicle), capacities?[vehicle] is var (line, numbers) ? AmountsOf(line, numbers) : [])
            {
                FixedCost = fixedCosts?[vehicle] ?? 0,
                UnitCost = unitCosts?[vehicle] ?? 1,
                MaxDuration = durations?[vehicle],
                MaxDistance = distances?[vehicle],
                AllowedNodes = allowed?[vehicle] is var (row, clients)
                    ? clients.Select(client => NodeOf(row, client, nodes)).ToHashSet()
                    : null,
            };

        return [.. Enumerable.Range(0, count).Select(VehicleOf)];
    }

    private static Distances DistancesOf(VrplibFile file, int count)
    {
        var type = file.Choice("EDGE_WEIGHT_TYPE", "EUC_2D", "EXPLICIT") ?? throw file.Missing("EDGE_WEIGHT_TYPE");
        if (type == "EXPLICIT")
        {
            return Distances.Explicit(file, count);
        }

        var points = file.Table("NODE_COORD", count, width: 2) ?? throw file.Missing("NODE_COORD_SECTION");
        return Distances.Euclidean([.. points.Select(point => (point.Numbers[0], point.Numbers[1]))]);
    }

    /// <summary>One distance, time or price for each node or vehicle; null if the file has none.</summary>
    private static double[]? Column(VrplibFile file, string name, int count) =>
        file.Table(name, count, width: 1)?.Select(row => row.Line.NotNegative(row.Numbers[0])).ToArray();
}
