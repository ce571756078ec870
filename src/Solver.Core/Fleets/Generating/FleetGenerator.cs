using Solver.Core.Routing;
using Solver.Core.Running;

namespace Solver.Core.Fleets.Generating;

/// <summary>
/// Makes a day of deliveries in an imaginary town. The same recipe and seed give the same fleet on every machine.
/// </summary>
/// <example>
/// <code>var fleet = FleetGenerator.Generate(new FleetRecipe(200) { Windows = true }, seed: 1);</code>
/// </example>
public static class FleetGenerator
{
    private const int TasksPerDepot = 1000;

    /// <summary>Makes one fleet, whose objective is the least cost.</summary>
    /// <exception cref="ArgumentException">The recipe has a fault; see <see cref="FleetRecipe.FindFault"/>.</exception>
    public static Fleet Generate(FleetRecipe recipe, ulong seed)
    {
        if (recipe.FindFault() is { } fault)
        {
            throw new ArgumentException(fault, nameof(recipe));
        }

        var dice = new Dice(seed);
        var depots = 1 + ((recipe.Tasks - 1) / TasksPerDepot);
        var town = new Town(depots, recipe.Tasks, dice);
        var (jobs, shipments) = new TaskMaker(recipe, dice).Make(town.Places.AsSpan(depots));
        var vehicles = VehicleMaker.Make(recipe, town.Places[..depots]);
        return new(vehicles, jobs, shipments, [TownRoads.Measure(town, recipe.Traffic)], Objective.Cost);
    }
}
