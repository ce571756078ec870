using Google.OrTools.ConstraintSolver;
using Solver.Core.Fleets;
using Solver.Core.Fleets.Checking;
using Solver.Core.Routing;

namespace Solver.Benchmarks.Fleets;

/// <summary>OR-Tools' routing solver on a fleet, with guided local search on one thread.</summary>
/// <remarks>
/// The model is exact for a generated fleet without traffic, breaks, skills, priorities and jobs that hand goods back.
/// A node is a place, since each task has one of its own. All legs are handed over as matrices, so that the search
/// never calls back into .NET, and making them is not charged to its time.
/// </remarks>
internal sealed class OrToolsFleetPeer : IDisposable
{
    /// <summary>The model counts costs in 3,600ths, so that an hour's price is a whole price for a second.</summary>
    private const long CostScale = 3600;

    /// <summary>More than any route costs, so that it leaves a task out only if it must.</summary>
    private const long Penalty = 1_000_000 * CostScale;

    private readonly Fleet _fleet;
    private readonly TravelTable _table;
    private readonly RoutingIndexManager _manager;
    private readonly RoutingModel _model;
    private readonly RoutingDimension _clock;

    /// <summary>By node; null at a depot.</summary>
    private readonly RoutingTask?[] _tasks;

    private OrToolsFleetPeer(Fleet fleet)
    {
        _fleet = fleet;
        _table = fleet.Routing.Tables.Single();
        _tasks = new RoutingTask?[_table.Side];
        foreach (var task in fleet.Routing.Tasks)
        {
            _tasks[task.Visit.Place.Index] = task;
        }

        var starts = ByVehicle(vehicle => vehicle.Start!.Value.Index);
        var ends = ByVehicle(vehicle => vehicle.End!.Value.Index);
        _manager = new(_table.Side, fleet.Vehicles.Count, starts, ends);
        _model = new(_manager);
        _clock = AddClock();
        AddWindows();
        AddCosts();
        AddLoads();
        AddLimit("driving", vehicle => vehicle.MaxTravelTime, Driving);
        AddLimit("distance", vehicle => vehicle.MaxDistance, (_, from, to) => Metres(from, to));
        AddShipments();
    }

    /// <summary>A figure of the leg between two nodes, for one vehicle.</summary>
    private delegate long Transit(Vehicle vehicle, int from, int to);

    /// <returns>Its timetables with the figures that the replay gives them, or null if it found none in time.</returns>
    public static FleetSolution? Solve(Fleet fleet, TimeSpan time)
    {
        using var peer = new OrToolsFleetPeer(fleet);
        if (peer._model.SolveWithParameters(OrToolsPeer.Parameters(OpeningFor(fleet), time)) is not { } solution)
        {
            return null;
        }

        var used = Enumerable.Range(0, fleet.Vehicles.Count)
            .Where(number => peer._model.IsVehicleUsed(solution, number));
        return FleetReplay.Complete(fleet, [.. used.Select(number => peer.RouteOf(solution, number))]);
    }

    public void Dispose()
    {
        _model.Dispose();
        _manager.Dispose();
    }

    /// <summary>Savings leads to the cheapest routes of large fleets, but finds none if there are shipments.</summary>
    private static FirstSolutionStrategy.Types.Value OpeningFor(Fleet fleet) =>
        fleet.Shipments.Count > 0
            ? FirstSolutionStrategy.Types.Value.ParallelCheapestInsertion
            : FirstSolutionStrategy.Types.Value.Savings;

    /// <summary>It gives the moment at which each service begins, and its slack is the waiting.</summary>
    private RoutingDimension AddClock()
    {
        var dusk = _fleet.Vehicles.Max(vehicle => vehicle.Shift.End);
        var legs = Register((vehicle, from, to) => ServiceAt(from) + Driving(vehicle, from, to));
        _model.AddDimensionWithVehicleTransits(legs, dusk, dusk, fix_start_cumul_to_zero: false, "time");
        var clock = _model.GetMutableDimension("time");
        foreach (var (number, vehicle) in _fleet.Vehicles.Index())
        {
            clock.CumulVar(_model.Start(number)).SetMin(vehicle.Shift.Start);
            clock.CumulVar(_model.End(number)).SetMax(vehicle.Shift.End);
            if (vehicle.MaxDuration is { } longest)
            {
                clock.SetSpanUpperBoundForVehicle(longest, number);
            }
        }

        return clock;
    }

    private void AddWindows()
    {
        foreach (var visit in _fleet.Routing.Tasks.Select(task => task.Visit).Where(visit => visit.Windows.Count > 0))
        {
            var begin = _clock.CumulVar(IndexOf(visit));
            begin.SetRange(visit.Windows[0].Start, visit.Windows[^1].End);
            foreach (var (earlier, later) in visit.Windows.Zip(visit.Windows.Skip(1)))
            {
                begin.RemoveInterval(earlier.End + 1, later.Start - 1);
            }
        }
    }

    private void AddCosts()
    {
        var legs = Register((vehicle, from, to) =>
            (vehicle.Costs.PerTaskHour * ServiceAt(from))
            + (vehicle.Costs.PerHour * Driving(vehicle, from, to))
            + (vehicle.Costs.PerKm * Metres(from, to) * CostScale / 1000));
        foreach (var (number, vehicle) in _fleet.Vehicles.Index())
        {
            _model.SetArcCostEvaluatorOfVehicle(legs[number], number);
            _model.SetFixedCostOfVehicle(vehicle.Costs.Fixed * CostScale, number);
            _clock.SetSlackCostCoefficientForVehicle(vehicle.Costs.PerWaitHour, number);
        }

        foreach (var task in _fleet.Routing.Tasks)
        {
            _model.AddDisjunction([IndexOf(task.Visit)], Penalty);
        }
    }

    /// <summary>
    /// Each dimension counts a vehicle's free room, which is at most its capacity at the end. That makes it leave with
    /// all its deliveries aboard, and only shipments need it to have any room then.
    /// </summary>
    private void AddLoads()
    {
        foreach (var dimension in Enumerable.Range(0, _fleet.Routing.Dimensions))
        {
            long Freed(RoutingTask? task) => task is null
                ? 0
                : task.Delivery.ElementAtOrDefault(dimension) - task.Pickup.ElementAtOrDefault(dimension);

            _model.AddDimensionWithVehicleCapacity(
                _model.RegisterUnaryTransitVector(Array.ConvertAll(_tasks, Freed)),
                slack_max: 0,
                ByVehicle(vehicle => vehicle.Capacity[dimension]),
                fix_start_cumul_to_zero: _fleet.Shipments.Count == 0,
                $"room {dimension}");
        }
    }

    private void AddLimit(string name, Func<Vehicle, long?> limitOf, Transit transit)
    {
        if (_fleet.Vehicles.Any(vehicle => limitOf(vehicle) is not null))
        {
            var limits = ByVehicle(vehicle => limitOf(vehicle) ?? int.MaxValue);
            _model.AddDimensionWithVehicleTransitAndCapacity(
                Register(transit), slack_max: 0, limits, fix_start_cumul_to_zero: true, name);
        }
    }

    private void AddShipments()
    {
        var solver = _model.solver();
        foreach (var shipment in _fleet.Shipments)
        {
            var pickup = IndexOf(shipment.Pickup);
            var delivery = IndexOf(shipment.Delivery);
            _model.AddPickupAndDelivery(pickup, delivery);
            solver.Add(solver.MakeEquality(_model.VehicleVar(pickup), _model.VehicleVar(delivery)));
            solver.Add(solver.MakeLessOrEqual(_clock.CumulVar(pickup), _clock.CumulVar(delivery)));
        }
    }

    /// <summary>Each vehicle's matrix. The search takes vehicles for alike only if they share one.</summary>
    private int[] Register(Transit transit)
    {
        int[] nodes = [.. Enumerable.Range(0, _table.Side)];
        var matrices = _fleet.Vehicles.DistinctBy(ClassOf).ToDictionary(ClassOf, vehicle =>
            _model.RegisterTransitMatrix(
                Array.ConvertAll(nodes, from => Array.ConvertAll(nodes, to => transit(vehicle, from, to)))));
        return ByVehicle(vehicle => matrices[ClassOf(vehicle)]);

        static (VehicleCosts, double) ClassOf(Vehicle vehicle) => (vehicle.Costs, vehicle.SpeedFactor);
    }

    /// <summary>Where the solution leaves a moment open, the earliest is taken.</summary>
    private FleetRoute RouteOf(Assignment solution, int number)
    {
        var vehicle = _fleet.Vehicles[number];
        var index = _model.Start(number);
        var begin = solution.Min(_clock.CumulVar(index));
        List<FleetStep> steps = [new(StepType.Start, begin)];
        while (!_model.IsEnd(index))
        {
            var from = _manager.IndexToNode(index);
            index = solution.Value(_model.NextVar(index));
            var to = _manager.IndexToNode(index);
            var arrival = begin + ServiceAt(from) + Driving(vehicle, from, to);
            begin = solution.Min(_clock.CumulVar(index));
            steps.Add(_tasks[to] is { } task
                ? new(task.Type, arrival) { Id = task.Visit.Id, Waiting = begin - arrival }
                : new(StepType.End, arrival));
        }

        return new(vehicle.Id, steps);
    }

    private long Driving(Vehicle vehicle, int from, int to)
    {
        var roads = FleetIndex.Of(_fleet).RoadsOf(vehicle);
        return roads.Seconds(roads.Leg(from, to), period: 0);
    }

    private long Metres(int from, int to) => _table.Metres![(from * _table.Side) + to];

    private long ServiceAt(int node) => _tasks[node]?.Visit.Service ?? 0;

    private long IndexOf(Visit visit) => _manager.NodeToIndex(visit.Place.Index);

    private T[] ByVehicle<T>(Func<Vehicle, T> value) => [.. _fleet.Vehicles.Select(value)];
}
