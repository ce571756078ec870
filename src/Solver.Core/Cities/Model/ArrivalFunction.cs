using System.Diagnostics;
using System.Runtime.InteropServices;
using Solver.Core.Cities.Paths;
using Solver.Core.Problems;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>The arrival of one leg as a function of its departure, worked out on demand and remembered.</summary>
/// <remarks>
/// By FIFO, which holds in a corridor as on the whole map, the function never falls. So two departures with the same
/// arrival fix all between them, and what is remembered never changes an answer. Not thread-safe.
/// </remarks>
internal sealed class ArrivalFunction
{
    private readonly (int From, int To) _cells;
    private readonly Light _firstLight;
    private readonly Corridor? _corridor;
    private readonly List<int> _unknown = [];

    /// <summary>Disjoint ranges of departures with one arrival each, ascending.</summary>
    private readonly List<(int First, int Last, int Arrival)> _steps = [];

    public ArrivalFunction(GridTrip trip, int from, int to, Corridor corridor, PathTools tools)
    {
        (_cells, _firstLight, _corridor) =
            ((trip.Cell(from), trip.Cell(to)), trip.City.Lights[trip.Cell(from)], corridor);
        int[] departures =
            [.. Enumerable.Range(1, LabelCorrector.MostLanes).Select(sample => sample * Sampling.LegSpacing)];
        var relaxed = departures.Chunk(tools.LabelCorrector.Lanes).Max(batch => RunCorridor(batch, tools));
        var legs = departures.Select(time => trip.TimeAt(to, ArrivalFor(time)) - time).ToList();
        var mean = legs.Average();
        Profile = new LegProfile(
            (int)departures.Average(time => ArrivalFor(time) - time),
            Math.Sqrt(legs.Average(leg => (leg - mean) * (leg - mean))));

        // With short crossings and long reds a corridor is wide, while Dijkstra's search stays small.
        if (relaxed > Corridors.DijkstrasPerRun * (long)corridor.DijkstraSize)
        {
            _corridor = null;
            _steps.Clear();
        }
    }

    public LegProfile Profile { get; }

    public long Bytes => (_corridor?.Bytes ?? 0) + (12L * _steps.Capacity);

    /// <summary>Replaces each departure by its arrival.</summary>
    public void Resolve(Span<int> times, PathTools tools)
    {
        _unknown.Clear();
        foreach (var time in times)
        {
            if (StepOf(time) < 0)
            {
                _unknown.Add(time);
            }
        }

        _unknown.Sort();
        Span<int> batch = stackalloc int[_corridor is null ? 2 : tools.LabelCorrector.Lanes];
        while (KeepUnknown() is var left && left > 0)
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
                RunCorridor(batch[..FillSpareLanes(batch, count)], tools);
            }
        }

        foreach (ref var time in times)
        {
            time = ArrivalFor(time);
        }
    }

    private int KeepUnknown()
    {
        var unknown = CollectionsMarshal.AsSpan(_unknown);
        var kept = 0;
        foreach (var time in unknown)
        {
            if ((kept == 0 || unknown[kept - 1] != time) && StepOf(time) < 0)
            {
                unknown[kept++] = time;
            }
        }

        CollectionsMarshal.SetCount(_unknown, kept);
        return kept;
    }

    /// <summary>
    /// Spare lanes cost little, and the likeliest next questions are robots that waited for a nearby green.
    /// </summary>
    private int FillSpareLanes(Span<int> batch, int count)
    {
        var green = (batch[count / 2] / _firstLight.Period * _firstLight.Period) + _firstLight.Cross;
        for (var turn = 1; count < batch.Length && turn <= 2 * batch.Length; turn++)
        {
            var departure = green + (_firstLight.Period * (turn % 2 == 0 ? turn / 2 : -(turn / 2)));
            if (departure >= 0 && StepOf(departure) < 0)
            {
                batch[count++] = departure;
            }
        }

        return count;
    }

    private long RunCorridor(ReadOnlySpan<int> departures, PathTools tools)
    {
        var relaxed = tools.LabelCorrector.Run(_corridor!, departures);
        for (var lane = 0; lane < departures.Length; lane++)
        {
            Remember(departures[lane], tools.LabelCorrector.ArrivalAt(_corridor!.Targets[0], lane));
        }

        tools.Budget.AddLegs(departures.Length);
        return relaxed;
    }

    private void RunDijkstra(ReadOnlySpan<int> departures, PathTools tools)
    {
        foreach (var departure in departures)
        {
            tools.Dijkstra.Begin(_cells.From, departure);
            Remember(departure, tools.Dijkstra.ArrivalAt(_cells.To));
        }

        tools.Budget.AddLegs(departures.Length);
    }

    private int ArrivalFor(int departure) => _steps[StepOf(departure)].Arrival;

    /// <summary>The step that holds a departure, or the complement of where a new one would go.</summary>
    private int StepOf(int departure)
    {
        var steps = CollectionsMarshal.AsSpan(_steps);
        var after = 0;
        for (var span = steps.Length; span > 0; span >>= 1)
        {
            after += (span - (span >> 1)) & ((steps[after + (span >> 1)].Last - departure) >> 31);
        }

        return after < steps.Length && steps[after].First <= departure ? after : ~after;
    }

    private void Remember(int departure, int arrival)
    {
        var steps = CollectionsMarshal.AsSpan(_steps);
        var next = ~StepOf(departure);
        if (next < 0)
        {
            return;
        }

        Debug.Assert(
            (next == 0 || steps[next - 1].Arrival <= arrival)
                && (next == steps.Length || arrival <= steps[next].Arrival),
            "FIFO: a later departure never arrives earlier.");
        if (next > 0 && steps[next - 1].Arrival == arrival)
        {
            steps[next - 1].Last = departure;
        }
        else if (next < steps.Length && steps[next].Arrival == arrival)
        {
            steps[next].First = departure;
        }
        else
        {
            _steps.Insert(next, (departure, departure, arrival));
        }
    }
}
