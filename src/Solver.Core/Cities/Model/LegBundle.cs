using System.Runtime.InteropServices;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>
/// The legs from a corridor's sources to its targets, worked out together on demand and remembered. Not thread-safe.
/// </summary>
internal sealed class LegBundle
{
    private readonly GridTrip _trip;

    /// <summary>Null if Dijkstra's algorithm is the cheaper way to time these legs.</summary>
    private readonly Corridor? _corridor;
    private readonly int[] _sources;
    private readonly int[] _targets;

    /// <summary>By source and target.</summary>
    private readonly ArrivalFunction[][] _functions;

    /// <summary>By target: the leg from the first source.</summary>
    private readonly (int MeanTravel, double Deviation)[] _samples;

    /// <summary>The departures of the current call that have yet to be worked out.</summary>
    private readonly List<Departure> _unknown = [];

    /// <param name="trip">The trip.</param>
    /// <param name="sources">The stops that are the corridor's sources.</param>
    /// <param name="targets">The stops that are its targets.</param>
    /// <param name="corridor">The corridor.</param>
    /// <param name="tools">The calling thread's scratch.</param>
    public LegBundle(GridTrip trip, ulong sources, ulong targets, Corridor corridor, PathTools tools)
    {
        _trip = trip;
        _corridor = corridor;
        _sources = sources.Members();
        _targets = targets.Members();
        _functions = CreateEmptyFunctions();

        // Evenly spaced departures from the first source show what the legs are like, and what a run costs.
        int[] times = [.. Enumerable.Range(1, LabelCorrector.MostLanes).Select(sample => sample * Sampling.LegSpacing)];
        var departures = times.Select(time => new Departure(Source: 0, time));
        var mostRelaxed = 0L;
        foreach (var batch in departures.Chunk(tools.LabelCorrector.Lanes))
        {
            var relaxed = RunCorridor(batch, tools);
            mostRelaxed = Math.Max(mostRelaxed, relaxed);
        }

        _samples = [.. _targets.Zip(_functions[0], (to, function) => Sample(to, function, times))];

        // With short crossings and long reds a corridor is wide, while Dijkstra's search stays small.
        if (mostRelaxed > Corridors.DijkstrasPerRun * (long)corridor.DijkstraSize)
        {
            _corridor = null;
            _functions = CreateEmptyFunctions();
        }
    }

    public long Bytes => (_corridor?.Bytes ?? 0) + FunctionBytes;

    private long FunctionBytes { get; set; }

    /// <summary>The leg from the first source to a target, over many departures.</summary>
    public (int MeanTravel, double Deviation) SampleTo(int to) => _samples[Array.IndexOf(_targets, to)];

    /// <summary>Replaces each departure from a source by its arrival at a target.</summary>
    public void Resolve(int from, int to, Span<int> times, PathTools tools)
    {
        var source = Array.IndexOf(_sources, from);
        var target = Array.IndexOf(_targets, to);
        var function = _functions[source][target];
        _unknown.Clear();
        foreach (var time in times)
        {
            if (!function.Knows(time))
            {
                _unknown.Add(new(source, time));
            }
        }

        WorkOutUnknown(target..(target + 1), tools);
        foreach (ref var time in times)
        {
            time = function.ArrivalFor(time);
        }
    }

    /// <summary>Works out the legs to all targets for departures from any sources, which then share the runs.</summary>
    public void Prepare(ReadOnlySpan<byte> stops, ReadOnlySpan<int> times, PathTools tools)
    {
        _unknown.Clear();
        for (var index = 0; index < stops.Length; index++)
        {
            _unknown.Add(new(Array.IndexOf(_sources, stops[index]), times[index]));
        }

        WorkOutUnknown(.., tools);
    }

    private ArrivalFunction[][] CreateEmptyFunctions()
    {
        FunctionBytes = 0;
        return Array.ConvertAll(_sources, _ => Array.ConvertAll(_targets, _ => new ArrivalFunction()));
    }

    private (int MeanTravel, double Deviation) Sample(int to, ArrivalFunction function, int[] times)
    {
        var legs = times.Select(time => _trip.TimeAt(to, function.ArrivalFor(time)) - time).ToList();
        var mean = legs.Average();
        var travel = (int)times.Average(time => function.ArrivalFor(time) - time);
        var variance = legs.Average(leg => (leg - mean) * (leg - mean));
        return (travel, Math.Sqrt(variance));
    }

    /// <summary>Times batches of the unknown departures until the functions to some targets know them all.</summary>
    private void WorkOutUnknown(Range targets, PathTools tools)
    {
        _unknown.Sort();
        var batchSize = _corridor is null ? 2 : tools.LabelCorrector.Lanes;
        Span<Departure> batch = stackalloc Departure[batchSize];
        KeepUnknown(targets);
        while (_unknown.Count > 0)
        {
            // The batch takes the middle of each of some equal parts, so that many of the other departures fall between
            // two equal arrivals.
            var left = _unknown.Count;
            var count = Math.Min(left, batch.Length);
            for (var lane = 0; lane < count; lane++)
            {
                var middle = (int)(((2L * lane) + 1) * left / (2 * count));
                batch[lane] = _unknown[middle];
            }

            tools.Budget.ThrowIfOutOfTime();
            if (_corridor is null)
            {
                RunDijkstra(batch[..count], tools);
            }
            else
            {
                var filled = FillSpareLanes(batch, count, targets);
                RunCorridor(batch[..filled], tools);
            }

            KeepUnknown(targets);
        }
    }

    private bool IsKnown(Departure departure, Range targets)
    {
        foreach (var function in _functions[departure.Source].AsSpan(targets))
        {
            if (!function.Knows(departure.Time))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Drops from the sorted departures those that are repeated, and those that are known by now.</summary>
    private void KeepUnknown(Range targets)
    {
        var unknown = CollectionsMarshal.AsSpan(_unknown);
        var kept = 0;
        Departure? last = null;
        foreach (var departure in unknown)
        {
            if (departure != last && !IsKnown(departure, targets))
            {
                unknown[kept++] = departure;
            }

            last = departure;
        }

        CollectionsMarshal.SetCount(_unknown, kept);
    }

    /// <summary>
    /// Fills a batch with the departures of robots that waited for a nearby green. Spare lanes cost little, and those
    /// departures are the likeliest to be asked for next.
    /// </summary>
    /// <returns>How many lanes are then in use.</returns>
    private int FillSpareLanes(Span<Departure> batch, int count, Range targets)
    {
        var (source, time) = batch[count / 2];
        var light = _trip.City.Lights[_trip.Cell(_sources[source])];
        var departureAtGreen = (time / light.Period * light.Period) + light.Cross;
        for (var turn = 1; count < batch.Length && turn <= 2 * batch.Length; turn++)
        {
            // The periods are tried in the order 0, 1, -1, 2, -2 and so on.
            var periods = turn % 2 == 0 ? turn / 2 : -(turn / 2);
            var departure = new Departure(source, departureAtGreen + (light.Period * periods));
            if (departure.Time >= 0 && !IsKnown(departure, targets))
            {
                batch[count++] = departure;
            }
        }

        return count;
    }

    /// <returns>How many times a node was relaxed.</returns>
    private long RunCorridor(ReadOnlySpan<Departure> departures, PathTools tools)
    {
        var relaxed = tools.LabelCorrector.Run(_corridor!, departures);
        for (var lane = 0; lane < departures.Length; lane++)
        {
            for (var target = 0; target < _targets.Length; target++)
            {
                var arrival = tools.LabelCorrector.ArrivalAt(_corridor!.Targets[target], lane);
                Remember(departures[lane], target, arrival);
            }
        }

        tools.Budget.AddLegs(departures.Length * _targets.Length);
        return relaxed;
    }

    private void RunDijkstra(ReadOnlySpan<Departure> departures, PathTools tools)
    {
        foreach (var departure in departures)
        {
            tools.Dijkstra.Begin(_trip.Cell(_sources[departure.Source]), departure.Time);
            for (var target = 0; target < _targets.Length; target++)
            {
                var arrival = tools.Dijkstra.ArrivalAt(_trip.Cell(_targets[target]));
                Remember(departure, target, arrival);
            }
        }

        tools.Budget.AddLegs(departures.Length * _targets.Length);
    }

    private void Remember(Departure departure, int target, int arrival)
    {
        var function = _functions[departure.Source][target];
        FunctionBytes -= function.Bytes;
        function.Remember(departure.Time, arrival);
        FunctionBytes += function.Bytes;
    }
}
