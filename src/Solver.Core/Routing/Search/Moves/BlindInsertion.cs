using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;

namespace Solver.Core.Routing.Search.Moves;

/// <summary>
/// Puts pending tasks in a route where greedy insertion never would. That opens a vehicle which pays only for several
/// tasks, and joins tasks that are legal only together, as when the one way to a place leads through another.
/// </summary>
internal sealed class BlindInsertion(Region region, Dice dice, List<int> pending)
{
    private const int MostAtOnce = 5;

    private readonly RoutingModel _model = region.Model;

    /// <summary>Gives the first pending task to a vehicle without a route, if there is one.</summary>
    /// <returns>False if the change must be undone.</returns>
    public bool TryOpenRoute() => region.DrawEmptyRoute(dice) is not { } empty || TryFill(empty, 1);

    /// <summary>Puts the first few pending tasks at random positions of a random route.</summary>
    /// <returns>False if the change must be undone.</returns>
    public bool TryScatter() => TryFill(region.Routes[dice.Below(region.Routes.Length)], 1 + dice.Below(MostAtOnce));

    private bool TryFill(Route route, int count)
    {
        region.Touch(route);
        for (var index = 0; index < count && pending.Count > 0; index++)
        {
            var task = pending[0];
            pending.RemoveAt(0);
            if (!_model.HasSkillsFor(route.Vehicle.Index, task))
            {
                return false;
            }

            var after = dice.Below(route.Count + 1);
            route.Insert(task, after);
            if (_model.Tasks[task].Partner is var delivery and not TaskTerms.None)
            {
                route.Insert(delivery, after + 1 + dice.Below(route.Count - after));
            }

            region.Serve(task);
        }

        return region.TryUpdate(route);
    }
}
