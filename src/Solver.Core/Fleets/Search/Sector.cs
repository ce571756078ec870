using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Fleets.Search;

/// <summary>What one of several passes on a fleet may change, until routes next change hands.</summary>
/// <param name="model">The fleet.</param>
/// <param name="shares">Who owns what.</param>
/// <param name="first">The plan at the beginning of that time.</param>
/// <param name="owner">The pass's index among the shares.</param>
internal sealed class Sector(RoutingModel model, Shares shares, Plan first, int owner)
{
    private readonly int[] _vehicleOfTask = first.VehiclesOfTasks(model.TaskCount);

    public bool OwnsVehicle(int vehicle) => shares.Owners[vehicle] == owner;

    /// <summary>A task on a route belongs to that route's owner, whatever its own entry says.</summary>
    public bool OwnsTask(int task) => _vehicleOfTask[task] == TaskTerms.None
        ? shares.Owners[first.Routes.Length + task] == owner
        : OwnsVehicle(_vehicleOfTask[task]);

    /// <summary>The shares after the borders have turned, and this pass has given away what has left it.</summary>
    /// <param name="last">The plan as the pass has changed it.</param>
    public Shares HandOver(Plan last)
    {
        var vehicles = first.Routes.Length;
        var next = Shares.Deal(model, last, shares.Count, shares.Turn + FleetParameters.Pacing.TurnPerHandOver);
        var tasks = Enumerable.Range(0, vehicles).Where(OwnsVehicle).Sum(vehicle => last.Routes[vehicle].Tasks.Length);
        var fairTasks = (double)last.Routes.Sum(route => route.Tasks.Length) / shares.Count;

        // A neighbour that is slow or dead hands nothing on, and must not end up with all the routes.
        var isShort = tasks < FleetParameters.Pacing.LeastOfFairShare * fairTasks;
        int OwnerOf(int dealt, int entry)
        {
            var isOwn = entry < vehicles ? OwnsVehicle(entry) : OwnsTask(entry - vehicles);
            return !isOwn ? shares.Owners[entry] : isShort ? owner : dealt;
        }

        return next with { Owners = [.. next.Owners.Select(OwnerOf)] };
    }
}
