using System.Runtime.CompilerServices;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;

namespace Solver.Core.Routing.Search.Regions;

/// <summary>
/// A <see cref="Part"/> under search. Changes to its routes are made in place, and then kept or undone together. It is
/// loaded again and again, and belongs to one thread.
/// </summary>
internal sealed class Region
{
    private readonly Route?[] _routeOfVehicle;

    /// <summary>By vehicle: its route's energy at its last update.</summary>
    private readonly Column<double> _energies;

    /// <summary>By task: whether it is in <see cref="LeftOut"/>.</summary>
    private readonly Column<bool> _isLeftOut;

    /// <summary>The tasks of <see cref="LeftOut"/> that the present change has put on a route.</summary>
    private readonly List<int> _takenIn = [];

    private readonly Journal _journal;
    private Weights _weights;

    public Region(RoutingModel model)
    {
        Model = model;
        Slots = new(model);
        Gaps = new(model, Slots);
        _routeOfVehicle = new Route?[model.Vehicles.Length];
        _energies = new(model.Vehicles.Length);
        _isLeftOut = new(model.TaskCount);
        _journal = new(model);
    }

    public RoutingModel Model { get; }

    public Slots Slots { get; }

    public Gaps Gaps { get; }

    public ref readonly Weights Weights => ref _weights;

    public Route[] Routes { get; private set; } = [];

    /// <summary>The jobs and pickups that were on no route before the present change.</summary>
    public List<int> LeftOut { get; } = [];

    /// <summary>That of the tasks on its routes, between changes.</summary>
    public long Worth => Routes.Sum(route => Model.WorthOf(route.Tasks));

    /// <summary>That of its routes, between changes.</summary>
    public double Energy => Routes.Sum(route => _energies[route.Vehicle.Index]);

    /// <summary>The routes that the present change has touched.</summary>
    public ReadOnlySpan<int> TouchedVehicles => _journal.Vehicles;

    /// <summary>By how much the present change has raised the routes' energy.</summary>
    public double Rise { get; private set; }

    /// <summary>By how much it has raised the worth of the tasks that are served.</summary>
    public long Gain { get; private set; }

    /// <summary>
    /// Whether updates keep each route's departure. Most changes are undone, so a better one is looked for only when a
    /// change is settled.
    /// </summary>
    public bool MayEstimate { get; set; }

    /// <summary>How many stops and gaps have been worked on, as a measure of work that needs no clock.</summary>
    public long Steps { get; set; }

    /// <summary>Takes a part of a plan, in place of the last.</summary>
    public void Load(Plan plan, Part part, in Weights weights)
    {
        _weights = weights;
        MayEstimate = false;
        var leftOut = part.LeftOut.SelectMany(WithDelivery);
        Slots.Load([.. part.Vehicles.SelectMany(vehicle => plan.Routes[vehicle].Tasks), .. leftOut], part.Vehicles);
        var vehicles = Array.ConvertAll(part.Vehicles, vehicle => Model.Vehicles[vehicle]);
        Routes = Array.ConvertAll(vehicles, vehicle => _routeOfVehicle[vehicle.Index] ??= new(Model, vehicle));
        Gaps.Load(vehicles, weights);
        foreach (var route in Routes)
        {
            route.ForgetCaches();
            route.Assign(plan.Routes[route.Vehicle.Index].Tasks);
            TryUpdate(route);
        }

        Steps += (long)Slots.TaskCount * Slots.Count / SearchParameters.Work.CellsPerStep;
        ListLeftOut();
        Forget();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Route RouteOfVehicle(int vehicle) => _routeOfVehicle[vehicle]!;

    /// <summary>Null if the task is on no route, or not in the region.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Route? RouteOf(int task)
    {
        var slot = Slots.OfStop[task];
        var vehicle = slot == Slots.Outside ? TaskTerms.None : Gaps.Vehicle[slot];
        return vehicle == TaskTerms.None ? null : _routeOfVehicle[vehicle];
    }

    /// <summary>Of a task on a route, as of that route's last update.</summary>
    public int PositionOf(int task) => Gaps.Position[Slots.OfStop[task]];

    public bool IsLeftOut(int task) => Slots.OfStop[task] != Slots.Outside && _isLeftOut[task];

    /// <summary>To be called before a route's stops change.</summary>
    public void Touch(Route route) => _journal.Note(route);

    /// <summary>Notes that a task leaves its route. Its stop stays there until <see cref="DropReleased"/>.</summary>
    public void Release(int task)
    {
        Gaps.Close(Slots.OfStop[task]);
        Gain -= Model.Tasks[task].Worth;
    }

    /// <summary>Takes the released tasks out of a touched route's stops.</summary>
    public void DropReleased(Route route) => route.RemoveUnowned(Slots.OfStop, Gaps.Vehicle);

    /// <summary>Notes that a job, or a pickup with its delivery, has been put on a route.</summary>
    public void Serve(int task)
    {
        Gain += Model.Tasks[task].Worth;
        if (_isLeftOut[task])
        {
            _takenIn.Add(task);
        }
    }

    /// <summary>Updates a touched route. If it is not legal, it must be mended or the change undone.</summary>
    public bool TryUpdate(Route route)
    {
        var departure = MayEstimate ? route.Timetable.Departure : (int?)null;
        if (!route.Update(departure))
        {
            return false;
        }

        TakeIn(route);
        return true;
    }

    /// <summary>Replaces the touched routes' estimates, and tells whether they are legal all the same.</summary>
    public bool TrySettle()
    {
        foreach (var vehicle in _journal.Vehicles)
        {
            if (RouteOfVehicle(vehicle) is { IsEstimated: true } route)
            {
                Steps += route.Vehicle.StepsPerStop * route.Count;
                if (!route.Update())
                {
                    return false;
                }

                TakeIn(route);
            }
        }

        return true;
    }

    /// <summary>Makes the present change final. Each route that it touched has been updated and settled.</summary>
    public void Keep()
    {
        if (Gain != 0 || _takenIn.Count > 0)
        {
            ListLeftOut();
        }

        Forget();
    }

    public void Undo()
    {
        foreach (var task in _takenIn)
        {
            Gaps.Close(Slots.OfStop[task]);
            if (Model.Tasks[task].Partner is var delivery and not TaskTerms.None)
            {
                Gaps.Close(Slots.OfStop[delivery]);
            }
        }

        for (var index = 0; index < _journal.Vehicles.Length; index++)
        {
            var route = RouteOfVehicle(_journal.Vehicles[index]);
            route.Restore(_journal.TasksAt(index), _journal.DepartureAt(index));
            TakeIn(route);
        }

        Forget();
    }

    /// <summary>Any of its tasks, which must be at least one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int DrawTask(Dice dice) => Slots.Stops[dice.Below(Slots.TaskCount)];

    /// <summary>Any of its routes without a task, or null if there is none.</summary>
    public Route? DrawEmptyRoute(Dice dice)
    {
        // This is reservoir sampling.
        Route? drawn = null;
        var count = 0;
        foreach (var route in Routes)
        {
            drawn = route.Count == 0 && dice.Below(++count) == 0 ? route : drawn;
        }

        return drawn;
    }

    private void TakeIn(Route route)
    {
        var energy = _weights.EnergyOf(route);
        Steps += route.Vehicle.StepsPerStop * (route.Count + 4);
        Rise += energy - _energies[route.Vehicle.Index];
        _energies[route.Vehicle.Index] = energy;
        Gaps.Publish(route);
    }

    private int[] WithDelivery(int task) => Model.Tasks[task].Partner == TaskTerms.None ? [task] : [task, task + 1];

    private void ListLeftOut()
    {
        LeftOut.Clear();
        for (var slot = 0; slot < Slots.TaskCount; slot++)
        {
            var task = Slots.Stops[slot];
            _isLeftOut[task] = Gaps.Vehicle[slot] == TaskTerms.None && !Model.Tasks[task].FollowsPickup;
            if (_isLeftOut[task])
            {
                LeftOut.Add(task);
            }
        }
    }

    private void Forget()
    {
        _journal.Clear();
        _takenIn.Clear();
        Rise = 0;
        Gain = 0;
    }
}
