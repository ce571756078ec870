using Solver.Core.Rounds;
using Solver.Roads.Geometry;
using Solver.Roads.Routers;

namespace Solver.Roads.Matrices;

/// <summary>A router's travel times and distances among some places, for one profile and one departure.</summary>
public sealed class RoadMatrix
{
    private const int Lacking = -2;

    private readonly Dictionary<Coordinates, int> _indices;
    private readonly int[] _seconds;
    private readonly int[] _metres;
    private readonly double[] _metresToRoad;

    /// <summary>Makes one that lacks every cell.</summary>
    internal RoadMatrix(IEnumerable<Coordinates> places)
    {
        // Near places are kept together, which shortens a polyline of them, and a router's search among them.
        Points = [.. places.Select(Sphere.Rounded).Distinct().OrderBy(Sphere.ZOrderOf)];
        _indices = Points.Index().ToDictionary(point => point.Item, point => point.Index);
        _seconds = new int[Side * Side];
        _metres = new int[Side * Side];
        _metresToRoad = new double[Side];
        Array.Fill(_seconds, Lacking);
        CellsLacking = _seconds.Length;
    }

    /// <summary>The places, each once, in the order of its rows.</summary>
    internal Coordinates[] Points { get; }

    internal int Side => Points.Length;

    internal long CellsLacking { get; private set; }

    /// <summary>The row and column of one of its places.</summary>
    public int IndexOf(Coordinates place) => _indices[Sphere.Rounded(place)];

    /// <summary>Or <see cref="TrafficPeriod.NoWay"/>.</summary>
    public int Seconds(int from, int to) => from == to ? 0 : _seconds[(from * Side) + to];

    public int Metres(int from, int to) => from == to ? 0 : _metres[(from * Side) + to];

    /// <summary>How far the router has moved a place to reach a road; infinite if its map has none for it.</summary>
    public double MetresToRoad(int place) => _metresToRoad[place];

    internal bool Holds(Coordinates point) => _indices.ContainsKey(point);

    internal int[] ColumnsLackingIn(int row) =>
        [.. Enumerable.Range(0, Side).Where(column => _seconds[(row * Side) + column] == Lacking)];

    /// <summary>Stops lacking the cells among some places, except those that round to one of the wanted.</summary>
    internal void PassOver(IEnumerable<Coordinates> known, IEnumerable<Coordinates> wanted)
    {
        int[] indices = [.. known.Select(IndexOf).Except(wanted.Select(IndexOf))];
        foreach (var from in indices)
        {
            foreach (var to in indices)
            {
                Set(from, to, seconds: 0, metres: 0);
            }
        }
    }

    /// <summary>Takes what a page says about its places, and passes over the rest.</summary>
    internal void Take(Page page)
    {
        var rows = Array.ConvertAll(page.Sources, Take);
        var columns = Array.ConvertAll(page.Targets, Take);
        for (var source = 0; source < rows.Length; source++)
        {
            for (var target = 0; rows[source] >= 0 && target < columns.Length; target++)
            {
                var cell = (source * columns.Length) + target;
                if (columns[target] >= 0)
                {
                    Set(rows[source], columns[target], page.Seconds[cell], page.Metres[cell]);
                }
            }
        }
    }

    /// <returns>Its index, or -1 if it is none of the places.</returns>
    private int Take(Waypoint waypoint)
    {
        var index = _indices.GetValueOrDefault(waypoint.At, -1);
        if (index < 0 || !(waypoint.MetresToRoad > _metresToRoad[index]))
        {
            return index;
        }

        _metresToRoad[index] = waypoint.MetresToRoad;
        for (var other = 0; double.IsInfinity(waypoint.MetresToRoad) && other < Side; other++)
        {
            Set(index, other, TrafficPeriod.NoWay, metres: 0);
            Set(other, index, TrafficPeriod.NoWay, metres: 0);
        }

        return index;
    }

    private void Set(int from, int to, int seconds, int metres)
    {
        var cell = (from * Side) + to;
        CellsLacking -= _seconds[cell] == Lacking ? 1 : 0;
        _seconds[cell] = seconds;
        _metres[cell] = metres;
    }
}
