using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Regions;

/// <summary>Follows the grade of a region's routes, and remembers them as they were at their best.</summary>
internal sealed class BestRoutes(Region region)
{
    private readonly RoutingModel _model = region.Model;
    private readonly Journal _best = new(region.Model);

    // By vehicle: now, and at the best.
    private readonly Column<long> _costs = new(region.Model.Vehicles.Length);
    private readonly Column<(long Cost, int Return)> _bestFigures = new(region.Model.Vehicles.Length);

    private long _worth;
    private long _cost;
    private int _returnElsewhere;

    public Grade Grade { get; private set; }

    /// <summary>By how much the region's routes serve less worth now than at their best.</summary>
    public long Shortfall => Grade.Worth - _worth;

    /// <summary>Begins with the routes that the region has just loaded.</summary>
    /// <param name="returnElsewhere">The last return outside the region. Returning before it gains nothing.</param>
    public void Begin(int returnElsewhere)
    {
        _returnElsewhere = returnElsewhere;
        _worth = region.Worth;
        _cost = 0;
        foreach (var route in region.Routes)
        {
            _costs[route.Vehicle.Index] = route.Cost;
            _cost += route.Cost;
        }

        Grade = Grade.Worst;
        RememberIfBest();
    }

    /// <summary>To be called just before the region keeps a change.</summary>
    public void NoteChange()
    {
        _worth += region.Gain;
        foreach (var vehicle in region.TouchedVehicles)
        {
            var cost = region.RouteOfVehicle(vehicle).Cost;
            _cost += cost - _costs[vehicle];
            _costs[vehicle] = cost;
        }

        RememberIfBest();
    }

    public (int Vehicle, PlannedRoute Route)[] ToRoutes()
    {
        var routes = new (int, PlannedRoute)[_best.Vehicles.Length];
        for (var index = 0; index < routes.Length; index++)
        {
            var vehicle = _best.Vehicles[index];
            var tasks = _best.TasksAt(index);
            var (cost, returns) = _bestFigures[vehicle];
            routes[index] = (vehicle, new([.. tasks], _model.WorthOf(tasks), cost, returns));
        }

        return routes;
    }

    private void RememberIfBest()
    {
        var grade = new Grade(_worth, _model.Problem.Objective == Objective.Return ? LastReturn() : 0, _cost);
        if (!grade.IsBetterThan(Grade))
        {
            return;
        }

        Grade = grade;
        _best.Clear();
        foreach (var route in region.Routes)
        {
            _best.Note(route);
            _bestFigures[route.Vehicle.Index] = (_costs[route.Vehicle.Index], route.Return);
        }
    }

    private int LastReturn()
    {
        var last = _returnElsewhere;
        foreach (var route in region.Routes)
        {
            last = Math.Max(last, route.Return);
        }

        return last;
    }
}
