using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Routes;

namespace Solver.Core.Routing.Search.Regions;

/// <summary>The tasks that some routes had when they were noted. No task is in two of them.</summary>
internal sealed class Journal(RoutingModel model)
{
    private readonly Column<int> _vehicles = new(model.Vehicles.Length);
    private readonly Column<bool> _isNoted = new(model.Vehicles.Length);
    private readonly Column<int> _tasks = new(model.TaskCount);

    /// <summary>Where each route's tasks begin, and where the next one's would.</summary>
    private readonly Column<int> _starts = new(model.Vehicles.Length + 1);

    private readonly Column<int> _departures = new(model.Vehicles.Length);

    private int _count;

    /// <summary>In the order in which they were noted.</summary>
    public ReadOnlySpan<int> Vehicles => _vehicles.Slice(0, _count);

    public ReadOnlySpan<int> TasksAt(int index) => _tasks.Slice(_starts[index], _starts[index + 1] - _starts[index]);

    public int DepartureAt(int index) => _departures[index];

    /// <summary>Notes a route, unless it is noted already.</summary>
    public void Note(Route route)
    {
        if (_isNoted[route.Vehicle.Index])
        {
            return;
        }

        _isNoted[route.Vehicle.Index] = true;
        _vehicles[_count] = route.Vehicle.Index;
        _departures[_count] = route.Timetable.Departure;
        route.Tasks.CopyTo(_tasks.Slice(_starts[_count], route.Count));
        _starts[_count + 1] = _starts[_count] + route.Count;
        _count++;
    }

    public void Clear()
    {
        foreach (var vehicle in Vehicles)
        {
            _isNoted[vehicle] = false;
        }

        _count = 0;
    }
}
