using System.Numerics;

namespace Solver.Core.Routing.Search.Model;

/// <summary>
/// Where the tasks lie, as far as the first vehicle's travel times tell. It only guides the search. Thread-safe.
/// </summary>
internal sealed class Geography
{
    private const int MostNeighbours = 64;

    private readonly RoutingModel _model;
    private readonly Roads _roads;

    /// <summary>By task. Each list is made when it is first needed; two threads that race make the same.</summary>
    private readonly int[]?[] _neighbours;

    public Geography(RoutingModel model)
    {
        _model = model;
        _roads = model.Vehicles[0].Roads;
        _neighbours = new int[]?[model.TaskCount];
        Points = Embed();
        var depots = model.Vehicles
            .Select(vehicle => Math.Max(model.Stops[vehicle.Start].Place, model.Stops[vehicle.End].Place))
            .Where(place => place >= 0 && place < _roads.Table.Side)
            .Distinct()
            .ToArray();
        Remoteness = [.. Tasks.Select(task => depots.Select(depot => Seconds(depot, task)).DefaultIfEmpty().Min())];
    }

    /// <summary>By task: a point in a plane whose distances are about the travel times.</summary>
    public Vector2[] Points { get; }

    /// <summary>By task: the seconds from the nearest depot.</summary>
    public int[] Remoteness { get; }

    private IEnumerable<int> Tasks => Enumerable.Range(0, _model.TaskCount);

    /// <summary>The nearest other tasks, the nearest first.</summary>
    public int[] NeighboursOf(int task) => _neighbours[task] ??= FindNeighbours(task);

    private int Seconds(int place, int task) => _roads.Seconds(_roads.LegBetween(place, _model.Stops[task].Place));

    private int[] FindNeighbours(int task)
    {
        var count = Math.Min(MostNeighbours, _model.TaskCount - 1);
        var nearest = new int[count];
        Span<int> seconds = stackalloc int[count];
        seconds.Fill(int.MaxValue);
        var place = _model.Stops[task].Place;
        for (var offset = 1; offset < _model.TaskCount; offset++)
        {
            // Each task begins at its successor in the list, so that tasks at one place do not all get the same few.
            var other = task + offset - (task + offset < _model.TaskCount ? 0 : _model.TaskCount);
            var away = Seconds(place, other);
            if (away >= seconds[^1])
            {
                continue;
            }

            var rank = count - 1;
            for (; rank > 0 && seconds[rank - 1] > away; rank--)
            {
                seconds[rank] = seconds[rank - 1];
                nearest[rank] = nearest[rank - 1];
            }

            seconds[rank] = away;
            nearest[rank] = other;
        }

        return nearest;
    }

    /// <summary>FastMap (Faloutsos and Lin, 1995): each axis runs between two tasks that are far apart.</summary>
    private Vector2[] Embed()
    {
        var points = new Vector2[_model.TaskCount];
        for (var axis = 0; axis < 2 && points.Length > 0; axis++)
        {
            // The square of the part of a distance that the axes so far do not explain.
            double Unexplained(int from, int to)
            {
                var seconds = Seconds(_model.Stops[from].Place, to);
                var distance = seconds == Moment.Never ? 0.0 : seconds;
                return Math.Max(0, (distance * distance) - Vector2.DistanceSquared(points[from], points[to]));
            }

            var first = Tasks.MaxBy(task => Unexplained(0, task));
            var second = Tasks.MaxBy(task => Unexplained(first, task));
            var squaredLength = Math.Max(1, Unexplained(first, second));
            double Projection(int task) =>
                (Unexplained(first, task) + squaredLength - Unexplained(second, task)) / (2 * Math.Sqrt(squaredLength));
            foreach (var (task, projection) in Tasks.Select(Projection).ToArray().Index())
            {
                points[task][axis] = (float)projection;
            }
        }

        return points;
    }
}
