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
    private readonly Corridor? _corridor;
    private readonly int[] _sources;
    private readonly int[] _targets;

    /// <summary>By source and target.</summary>
    private readonly ArrivalFunction[][] _functions;

    /// <summary>By target: the leg from the first source.</summary>
    private readonly (int MeanTravel, double Deviation)[] _samples;

    private readonly List<Departure> _unknown = [];

    /// <param name="trip">The trip.</param>
    /// <param name="sources">The stops that are the corridor's sources.</param>
    /// <param name="targets">And its targets.</param>
    /// <param name="corridor">The corridor.</param>
    /// <param name="tools">The calling thread's scratch.</param>
    public LegBundle(GridTrip trip, ulong sources, ulong targets, Corridor corridor, PathTools tools)
    {
        _trip = trip;
        _corridor = corridor;
        _sources = sources.Members();
        _targets = targets.Members();
        _functions = NoFunctions();
        int[] times = [.. Enumerable.Range(1, LabelCorrector.MostLanes).Select(sample => sample * Sampling.LegSpacing)];
        var relaxed = times.Select(time => new Departure(0, time)).Chunk(tools.LabelCorrector.Lanes)
            .Max(batch => RunCorridor(batch, tools));
        _samples = [.. _targets.Zip(_functions[0], (to, function) => Sample(to, function, times))];

        // With short crossings and long reds a corridor is wide, while Dijkstra's search stays small.
        if (relaxed > Corridors.DijkstrasPerRun * (long)corridor.DijkstraSize)
        {
            _corridor = null;
            _functions = NoFunctions();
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

    private ArrivalFunction[][] NoFunctions()
    {
        FunctionBytes = 0;
        return Array.ConvertAll(_sources, _ => Array.ConvertAll(_targets, _ => new ArrivalFunction()));
    }

    private (int MeanTravel, double Deviation) Sample(int to, ArrivalFunction function, int[] times)
    {
        var legs = times.Select(time => _trip.TimeAt(to, function.ArrivalFor(time)) - time).ToList();
        var mean = legs.Average();
        var travel = (int)times.Average(time => function.ArrivalFor(time) - time);
        return (travel, Math.Sqrt(legs.Average(leg => (leg - mean) * (leg - mean))));
    }

    private void WorkOutUnknown(Range targets, PathTools tools)
    {
        _unknown.Sort();
        Span<Departure> batch = stackalloc Departure[_corridor is null ? 2 : tools.LabelCorrector.Lanes];
        while (KeepUnknown(targets) is var left && left > 0)
        {
            // Spread over all that are left, so that many of the others fall between two equal arrivals.
            var count = Math.Min(left, batch.Length);
            for (var lane = 0; lane < count; lane++)
            {
                batch[lane] = _unknown[(int)(((2L * lane) + 1) * left / (2 * count))];
            }

            tools.Budget.ThrowIfOutOfTime();
            if (_corridor is null)
            {
                RunDijkstra(batch[..count], tools);
            }
            else
            {
                RunCorridor(batch[..FillSpareLanes(batch, count, targets)], tools);
            }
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

    private int KeepUnknown(Range targets)
    {
        var unknown = CollectionsMarshal.AsSpan(_unknown);
        var kept = 0;
        var last = (Departure?)null;
        foreach (var departure in unknown)
        {
            if (departure != last && !IsKnown(departure, targets))
            {
                unknown[kept++] = departure;
            }

            last = departure;
        }

        CollectionsMarshal.SetCount(_unknown, kept);
        return kept;
    }

    /// <summary>
    /// Spare lanes cost little, and the likeliest next questions are robots that waited for a nearby green.
    /// </summary>
    private int FillSpareLanes(Span<Departure> batch, int count, Range targets)
    {
        var (source, time) = batch[count / 2];
        var light = _trip.City.Lights[_trip.Cell(_sources[source])];
        var green = (time / light.Period * light.Period) + light.Cross;
        for (var turn = 1; count < batch.Length && turn <= 2 * batch.Length; turn++)
        {
            var departure = new Departure(source, green + (light.Period * (turn % 2 == 0 ? turn / 2 : -(turn / 2))));
            if (departure.Time >= 0 && !IsKnown(departure, targets))
            {
                batch[count++] = departure;
            }
        }

        return count;
    }

    private long RunCorridor(ReadOnlySpan<Departure> departures, PathTools tools)
    {
        var relaxed = tools.LabelCorrector.Run(_corridor!, departures);
        for (var lane = 0; lane < departures.Length; lane++)
        {
            for (var target = 0; target < _targets.Length; target++)
            {
                Remember(departures[lane], target, tools.LabelCorrector.ArrivalAt(_corridor!.Targets[target], lane));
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
                Remember(departure, target, tools.Dijkstra.ArrivalAt(_trip.Cell(_targets[target])));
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
