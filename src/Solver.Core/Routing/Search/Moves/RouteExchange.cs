using System.Runtime.InteropServices;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Moves;

/// <summary>
/// Lets two vehicles exchange the tails of their routes, which is 2-opt* (Potvin and Rousseau, 1995), or their whole
/// routes. No sequence of removals and insertions does that for long routes without passing through much worse plans.
/// </summary>
/// <remarks>
/// The tasks around the cuts are removed too, so that the recreation can mend the loads and the times.
/// </remarks>
internal sealed class RouteExchange(Region region, Dice dice, StringRemoval removal)
{
    private readonly RoutingModel _model = region.Model;
    private readonly List<int> _one = [];
    private readonly List<int> _other = [];

    /// <summary>Makes one of a task's near neighbours on another route its successor.</summary>
    /// <returns>Whether the routes have changed, and are updated and legal.</returns>
    public bool TryExchangeTails(int task)
    {
        var neighbours = _model.Geography.NeighboursOf(task);
        if (neighbours.Length == 0 || region.RouteOf(task) is not { } route)
        {
            return false;
        }

        var neighbour = neighbours[dice.Below(Math.Min(neighbours.Length, Exchange.Neighbours))];
        if (region.RouteOf(neighbour) is not { } other || other == route)
        {
            return false;
        }

        var head = region.PositionOf(task);
        var otherHead = region.PositionOf(neighbour) - 1;
        var turns = !_model.HasWindows && !_model.HasShipments && dice.Happens(0.5);
        return turns
            ? TryExchange(route, head, other, otherHead + 1, turns: true)
            : TryExchange(route, head, other, otherHead, turns: false);
    }

    /// <summary>Gives the tail after a task to a vehicle without a route.</summary>
    /// <returns>Whether the routes have changed, and are updated and legal.</returns>
    public bool TrySplit(int task) =>
        region.RouteOf(task) is { } route
        && region.DrawEmptyRoute(dice) is { } empty
        && TryExchange(route, region.PositionOf(task), empty, 0, turns: false);

    /// <summary>Gives a task's route to another vehicle, which hands over its own if it has one.</summary>
    /// <returns>Whether the routes have changed, and are updated and legal.</returns>
    public bool TryExchangeVehicles(int task)
    {
        var other = region.Routes[dice.Below(region.Routes.Length)];
        return region.RouteOf(task) is { } route
            && _model.Classes[route.Vehicle.Index] != _model.Classes[other.Vehicle.Index]
            && TryExchange(route, 0, other, 0, turns: false);
    }

    /// <param name="route">One route.</param>
    /// <param name="head">How many tasks it keeps.</param>
    /// <param name="other">The other route.</param>
    /// <param name="otherHead">How many tasks come before its cut.</param>
    /// <param name="turns">Whether head joins head and tail joins tail, with one of each driven backwards.</param>
    private bool TryExchange(Route route, int head, Route other, int otherHead, bool turns)
    {
        _one.Clear();
        _one.AddRange(route.Tasks[..head]);
        _other.Clear();
        if (turns)
        {
            _one.AddRange(other.Tasks[..otherHead]);
            _one.Reverse(head, otherHead);
            _other.AddRange(route.Tasks[head..]);
            _other.Reverse();
            _other.AddRange(other.Tasks[otherHead..]);
        }
        else
        {
            _one.AddRange(other.Tasks[otherHead..]);
            _other.AddRange(other.Tasks[..otherHead]);
            _other.AddRange(route.Tasks[head..]);
        }

        if (_model.HasLocks && (HasLocked(route) || HasLocked(other)))
        {
            return false;
        }

        var otherCut = turns ? route.Count - head : otherHead;
        var splitsShipments = _model.HasShipments && head + otherHead > 0;
        region.Touch(route);
        region.Touch(other);
        route.Assign(CollectionsMarshal.AsSpan(_one));
        other.Assign(CollectionsMarshal.AsSpan(_other));
        Release(route, head, splitsShipments);
        Release(other, otherCut, splitsShipments);
        region.DropReleased(route);
        region.DropReleased(other);
        return TryMend(route, head) && TryMend(other, otherCut);
    }

    private bool HasLocked(Route route)
    {
        foreach (var task in route.Tasks)
        {
            if (_model.Tasks[task].IsLocked)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Releases the tasks around a cut, and those that the new vehicle may not serve or got only half of.
    /// </summary>
    private void Release(Route route, int cut, bool splitsShipments)
    {
        var first = cut + 1 - dice.Below(Exchange.MostAroundCut + 1);
        var last = cut + dice.Below(Exchange.MostAroundCut + 1);
        for (var position = 1; position <= route.Count; position++)
        {
            var task = route.Stops[position];
            var partner = _model.Tasks[task].Partner;
            var isHalf = splitsShipments && partner != TaskTerms.None && !route.Tasks.Contains(partner);
            if ((position >= first && position <= last) || isHalf || !_model.HasSkillsFor(route.Vehicle.Index, task))
            {
                removal.ReleaseAt(route, position);
            }
        }
    }

    /// <summary>Removes further tasks, one at a time and next to each other, until the route is legal.</summary>
    private bool TryMend(Route route, int cut)
    {
        var position = cut == 0 || dice.Happens(Exchange.ChanceOfMendingElsewhere) ? dice.Below(route.Count + 1) : cut;
        for (var removed = 0; !region.TryUpdate(route); removed++)
        {
            if (removed == Exchange.MostMended)
            {
                return false;
            }

            position = Math.Clamp(position + dice.Below(2), 1, route.Count);
            removal.ReleaseAt(route, position);
            region.DropReleased(route);
            position--;
        }

        return true;
    }
}
