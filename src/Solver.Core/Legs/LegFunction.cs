using System.Runtime.InteropServices;
using Solver.Core.Cities;

namespace Solver.Core.Legs;

/// <summary>The arrival of one leg as a function of its departure, worked out on demand and remembered.</summary>
/// <remarks>
/// The function never falls, so two departures with the same arrival fix all between them. What is remembered never
/// changes an answer. Not thread-safe.
/// </remarks>
internal sealed class LegFunction
{
    /// <summary>Sweeps rarely have more useful lanes than this, so floods win where a sweep costs as much.</summary>
    private const int FloodsPerSweep = 5;

    private readonly (int From, int To) _cells;
    private readonly Light _firstLight;
    private readonly Corridor? _corridor;
    private readonly List<int> _unknown = [];

    /// <summary>Disjoint ranges of departures with one arrival each, ascending.</summary>
    private readonly List<(int First, int Last, int Arrival)> _steps = [];

    public LegFunction(Trip trip, int from, int to, Corridor corridor, LegTools tools)
    {
        (_cells, _firstLight, _corridor) =
            ((trip.Cell(from), trip.Cell(to)), trip.City.Lights[trip.Cell(from)], corridor);
        int[] departures = [.. Enumerable.Range(1, Sweeper.MostLanes).Select(sample => sample * 61_871)];
        var relaxed = departures.Chunk(tools.Sweeper.Lanes).Max(batch => Sweep(batch, tools));
        var legs = departures.Select(time => trip.TimeAt(to, ArrivalFor(time)) - time).ToList();
        var mean = legs.Average();
        Spread = Math.Sqrt(legs.Average(leg => (leg - mean) * (leg - mean)));
        MeanArrival = (int)departures.Average(time => ArrivalFor(time) - time);

        // With short crossings and long reds a corridor is wide, while a flood stays small.
        if (relaxed > FloodsPerSweep * (long)corridor.FloodSize)
        {
            _corridor = null;
            _steps.Clear();
        }
    }

    /// <summary>The mean seconds from departure to arrival.</summary>
    public int MeanArrival { get; }

    /// <summary>The standard deviation of the leg's seconds, the light at its end included.</summary>
    public double Spread { get; }

    public long Bytes => (_corridor?.Bytes ?? 0) + (12L * _steps.Capacity);

    /// <summary>Replaces each departure by its arrival.</summary>
    public void Resolve(Span<int> times, LegTools tools)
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
        Span<int> batch = stackalloc int[_corridor is null ? 2 : tools.Sweeper.Lanes];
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
                Flood(batch[..count], tools);
            }
            else
            {
                Sweep(batch[..FillSpareLanes(batch, count)], tools);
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

    private long Sweep(ReadOnlySpan<int> departures, LegTools tools)
    {
        var relaxed = tools.Sweeper.Sweep(_corridor!, departures);
        for (var lane = 0; lane < departures.Length; lane++)
        {
            Remember(departures[lane], tools.Sweeper.ArrivalAt(_corridor!.Targets[0], lane));
        }

        tools.Budget.AddLegs(departures.Length);
        return relaxed;
    }

    private void Flood(ReadOnlySpan<int> departures, LegTools tools)
    {
        foreach (var departure in departures)
        {
            tools.Flood.Begin(_cells.From, departure);
            Remember(departure, tools.Flood.ArrivalAt(_cells.To));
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
