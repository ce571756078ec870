using System.Runtime.CompilerServices;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using Solver.Core.MultiStart;
using Solver.Core.Running;

namespace Solver.Core.Cities.Model;

/// <summary>Times a city's legs: by Dijkstra's algorithm one departure at a time, or many in a corridor.</summary>
internal sealed class GridTimer(GridModel model, Budget budget) : LegTimer(budget)
{
    private readonly GridTrip _trip = model.Grid;

    public PathTools Tools { get; } = new(model.Grid.City, budget);

    public override Tour Drive(ReadOnlySpan<byte> order) => Drive(order, pace: null);

    public override Tour DriveAtPace(ReadOnlySpan<byte> order) => Drive(order, model.Pace);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override LegProfile? TimeLeg(int from, int to, Span<int> times, bool mayBlock = true)
    {
        var functions = model.Functions(this);
        var profile = functions.Resolve(from, to, times, Tools, mayBlock);
        functions.Trim(Budget.CacheBytes);
        if (profile is not null && _trip.LightAt(to) is { } light)
        {
            foreach (ref var time in times)
            {
                time = light.Leave(time);
            }
        }

        return profile;
    }

    public override void PrepareLegs(ReadOnlySpan<byte> stops, ReadOnlySpan<int> times, int to) =>
        model.Functions(this).Prepare(stops, times, to, Tools);

    public override void TimeRows(int from, ReadOnlySpan<int> departures, Span<int> rows)
    {
        var map = model.RowMap(from, this);
        var corrector = Tools.LabelCorrector;
        var targets = model.RowTargets(from, this).Members();
        for (var first = 0; first < departures.Length; first += corrector.Lanes)
        {
            var batch = departures.Slice(first, Math.Min(corrector.Lanes, departures.Length - first));
            Budget.ThrowIfOutOfTime();
            corrector.Run(map, batch);
            for (var lane = 0; lane < batch.Length; lane++)
            {
                var row = rows.Slice((first + lane) * Trip.RowLength, _trip.Stops);
                for (var target = 0; target < targets.Length; target++)
                {
                    var arrival = corrector.ArrivalAt(map.Targets[target], lane);
                    row[targets[target]] = _trip.TimeAt(targets[target], arrival) - batch[lane];
                }
            }
        }

        Budget.AddLegs(departures.Length * targets.Length);
    }

    /// <summary>A stop still unreached is not arrived at before the frontier, and its light is FIFO.</summary>
    public override LegSample Sample(int from, int departure, int target)
    {
        var dijkstra = Tools.Dijkstra;
        var exact = 0UL;
        var earliest = new int[_trip.Stops];
        dijkstra.Begin(_trip.Cell(from), departure);
        dijkstra.ArrivalAt(_trip.Cell(target));
        for (var to = 0; to < _trip.Stops; to++)
        {
            var cell = _trip.Cell(to);
            var isReached = dijkstra.HasReached(cell);
            var earliestArrival = isReached ? dijkstra.ArrivalAt(cell) : dijkstra.Frontier;
            earliest[to] = _trip.TimeAt(to, earliestArrival);
            if (isReached)
            {
                exact |= StopSet.Of(to);
            }
        }

        Budget.AddWork(dijkstra.Work);
        Budget.AddLegs(1);
        return new LegSample(from, departure, exact, earliest);
    }

    /// <summary>By FIFO, the earliest arrival at each stop in turn gives the earliest at the last.</summary>
    private Tour Drive(ReadOnlySpan<byte> order, Pace? pace)
    {
        var dijkstra = Tools.Dijkstra;
        var from = _trip.Cell(_trip.Origin);
        var time = _trip.Departure;
        var walk = new List<Crossing> { _trip.CrossingAt(from) };
        for (var leg = 0; leg <= order.Length; leg++)
        {
            var stop = leg < order.Length ? order[leg] : _trip.Home;
            var to = _trip.Cell(stop);
            dijkstra.BeginTowards(to, from, time, pace);
            time = _trip.TimeAt(stop, dijkstra.ArrivalAt(to));
            Budget.AddWork(dijkstra.Work);
            Budget.AddLegs(1);

            // The predecessors give the leg's crossings backwards.
            var startOfLeg = walk.Count;
            for (var cell = to; cell != from; cell = dijkstra.Predecessor(cell))
            {
                walk.Add(_trip.CrossingAt(cell));
            }

            walk.Reverse(startOfLeg, walk.Count - startOfLeg);
            from = to;
        }

        return new Tour(time, walk);
    }
}
