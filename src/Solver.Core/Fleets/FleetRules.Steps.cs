using Solver.Core.Messages;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Fleets;

/// <summary>The rules for what the vehicles' <see cref="Vehicle.Steps"/> name.</summary>
internal static partial class FleetRules
{
    /// <summary>
    /// Checks that the locked steps can be driven. Other steps are only a start, and the search drops those that do not
    /// fit. This check comes last, since any other fault may be the true cause.
    /// </summary>
    public static void CheckLocks(RoutingProblem problem)
    {
        if (!problem.HasLocks)
        {
            return;
        }

        var model = new RoutingModel(problem);
        if (model.Vehicles.FirstOrDefault(vehicle => GivenRoutes.FromSteps(model, vehicle) is null) is { } stuck)
        {
            throw new BrokenRuleException(
                $"vehicles[{stuck.Index}].steps",
                new Message(
                    "fleet.lockedDoNotFit",
                    "its locked tasks break a window, a limit or a skill in this order; unlock some of them"));
        }
    }

    private static void CheckSteps(FleetDraft draft)
    {
        var tasks = draft.Visits().Select(task => new TaskKey(task.Type, task.Visit.Id)).ToHashSet();
        var planned = new Dictionary<TaskKey, PlannedPlace>();
        foreach (var (index, vehicle) in draft.Vehicles.Index())
        {
            foreach (var (position, (task, isLocked)) in vehicle.Steps.Index())
            {
                var place = new PlannedPlace(index, position, isLocked);
                if (!tasks.Contains(task))
                {
                    throw place.Error(new Message("fleet.unknownStep", $"there is no {task.Type.Word()} {task.Id}"));
                }

                if (!planned.TryAdd(task, place))
                {
                    throw place.Error(
                        new Message(
                            "fleet.stepTwice", $"{task.Type.Word()} {task.Id} is already in {planned[task].Path}"));
                }
            }
        }

        foreach (var shipment in draft.Shipments)
        {
            CheckPair(
                shipment,
                planned.GetValueOrDefault(new(StepType.Pickup, shipment.Pickup.Id)),
                planned.GetValueOrDefault(new(StepType.Delivery, shipment.Delivery.Id)));
        }
    }

    private static void CheckPair(Shipment shipment, PlannedPlace? pickup, PlannedPlace? delivery)
    {
        if ((pickup ?? delivery) is not { } either)
        {
            return;
        }

        var pickupId = shipment.Pickup.Id;
        var deliveryId = shipment.Delivery.Id;
        if (pickup is null || pickup.Vehicle != delivery?.Vehicle || pickup.Position > delivery.Position)
        {
            throw either.Error(
                new Message(
                    "fleet.stepsSplitShipment",
                    $"pickup {pickupId} and delivery {deliveryId} are one shipment, "
                    + $"so one vehicle's steps must have both, in that order"));
        }

        if (pickup.IsLocked != delivery.IsLocked)
        {
            throw either.Error(
                new Message(
                    "fleet.halfLocked",
                    $"pickup {pickupId} and delivery {deliveryId} are one shipment, so lock both or neither"));
        }
    }

    /// <summary>Where a task stands among the vehicles' steps.</summary>
    private sealed record PlannedPlace(int Vehicle, int Position, bool IsLocked)
    {
        /// <summary>It names no position, since a file's steps also hold starts and breaks.</summary>
        public string Path => $"vehicles[{Vehicle}].steps";

        public BrokenRuleException Error(Message cause) => new(Path, cause);
    }
}
