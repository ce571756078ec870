using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Moves;

/// <summary>
/// Forces a left-out task into a route, and ejects others until the route is legal. A large task may need the room of
/// more small ones than a string removal ever takes from one route.
/// </summary>
internal sealed class Ejection(Region region, Absences absences, Dice dice, StringRemoval removal)
{
    private readonly RoutingModel _model = region.Model;

    /// <summary>Puts a job or a shipment right after a task that is on a route.</summary>
    /// <returns>Whether that route has changed, and is updated and legal.</returns>
    public bool TryMakeRoom(int task)
    {
        var neighbours = _model.Geography.NeighboursOf(task);
        var host = neighbours.Length > 0 && dice.Happens(0.5)
            ? neighbours[dice.Below(Math.Min(neighbours.Length, Ruin.NearLeftOut))]
            : region.DrawTask(dice);
        if (region.RouteOf(host) is not { } route || !_model.HasSkillsFor(route.Vehicle.Index, task))
        {
            return false;
        }

        var after = region.PositionOf(host);
        var delivery = _model.Tasks[task].Partner;
        region.Touch(route);
        if (delivery != TaskTerms.None)
        {
            Force(delivery, route, after);
        }

        Force(task, route, after);
        region.Serve(task);

        // Its neighbours make time for it, and any others make room.
        var ejectsNeighbours = dice.Happens(0.5);
        for (var attempts = 0; !region.TryUpdate(route); attempts++)
        {
            if (attempts == Ruin.MostEjections)
            {
                return false;
            }

            var beside = 1 + route.Tasks.IndexOf(task) + (dice.Happens(0.5) ? -1 : delivery == TaskTerms.None ? 1 : 2);
            var position = ejectsNeighbours ? Math.Clamp(beside, 1, route.Count) : DrawEasy(route);
            if (route.Stops[position] != task && route.Stops[position] != delivery)
            {
                removal.ReleaseAt(route, position);
                region.DropReleased(route);
            }
        }

        return true;
    }

    /// <summary>The position of the easiest of a few tasks, by how long each has been left out.</summary>
    private int DrawEasy(Route route)
    {
        var easiest = 1 + dice.Below(route.Count);
        for (var draw = 1; draw < Ruin.DrawsForEjection; draw++)
        {
            var other = 1 + dice.Below(route.Count);
            easiest = absences[route.Stops[other]] < absences[route.Stops[easiest]] ? other : easiest;
        }

        return easiest;
    }

    /// <summary>It counts as on the route at once, so that it does not go with the released tasks.</summary>
    private void Force(int task, Route route, int after)
    {
        route.Insert(task, after);
        region.Gaps.Vehicle[region.Slots.OfStop[task]] = route.Vehicle.Index;
    }
}
