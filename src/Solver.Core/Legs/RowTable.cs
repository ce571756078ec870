namespace Solver.Core.Legs;

/// <summary>On a small map: the exact legs from a departure to all stops, remembered for all threads.</summary>
/// <remarks>Robots that wait at one red light leave together, so most cities have only some thousand departures.</remarks>
internal sealed class RowTable
{
    private const int Samples = 64;

    private readonly Trip _trip;
    private readonly Corridor[] _corridors;

    /// <summary>By stop and stop: sampled seconds of the leg, ascending.</summary>
    private readonly int[][][] _samples;
    private RowStore _store;

    /// <summary>Samples the legs of a trip for which <see cref="Suits"/> holds.</summary>
    /// <param name="trip">The trip.</param>
    /// <param name="horizon">No departure will be later than this.</param>
    /// <param name="tools">Scratch.</param>
    public RowTable(Trip trip, int horizon, LegTools tools)
    {
        (_trip, Horizon) = (trip, horizon);
        int[] cells = [.. Enumerable.Range(0, trip.Stops).Select(trip.Cell)];
        _corridors = [.. cells.Select(cell => tools.Cutter.Whole(cell, cells))];
        _samples = [.. Enumerable.Range(0, trip.Stops).Select(from => SampleLegs(from, tools))];
        _store = NewStore();
    }

    public int Horizon { get; }

    public long Bytes => _store.Bytes + _corridors.Sum(corridor => corridor.Bytes) + (4L * Samples * _trip.Stops * _trip.Stops);

    public static bool Suits(Trip trip) => trip.City.Lights.Length <= CorridorCutter.LargestWholeCity;

    /// <summary>The mean seconds of each leg over its luckiest departures, which make up a share of all.</summary>
    public LegMatrix LuckyLegs(double share) =>
        new(_trip.Stops, (from, to) => (int)_samples[from][to].Take((int)Math.Ceiling(share * Samples)).Average());

    /// <summary>The store, started afresh if it has outgrown a budget. Readers of the old one are not disturbed.</summary>
    public RowStore StoreWithin(long bytes) => _store.Bytes <= bytes ? _store : _store = NewStore();

    /// <summary>Adds the rows for up to a sweep's worth of departures from one stop.</summary>
    public void Fill(RowStore store, int from, ReadOnlySpan<int> departures, LegTools tools)
    {
        tools.Budget.ThrowIfOutOfTime();
        tools.Sweeper.Sweep(_corridors[from], departures);
        Span<int> row = stackalloc int[Trip.RowLength];
        for (var lane = 0; lane < departures.Length; lane++)
        {
            for (var to = 0; to < _trip.Stops; to++)
            {
                var arrival = tools.Sweeper.ArrivalAt(_corridors[from].Targets[to], lane);
                row[to] = _trip.TimeAt(to, arrival) - departures[lane];
            }

            store.Add(from, departures[lane], row);
        }

        tools.Budget.AddLegs(departures.Length * _trip.Stops);
    }

    private RowStore NewStore() => new(_trip, Horizon - _trip.StartTime);

    private int[][] SampleLegs(int from, LegTools tools)
    {
        int[][] legs = [.. Enumerable.Range(0, _trip.Stops).Select(_ => new int[Samples])];
        var light = _trip.City.Lights[_trip.Cell(from)];
        var sample = 0;
        var departures = Enumerable.Range(0, Samples)
            .Select(index => light.Leave(_trip.StartTime + (int)((long)(Horizon - _trip.StartTime) * index / Samples)));
        foreach (var batch in departures.Chunk(tools.Sweeper.Lanes))
        {
            tools.Budget.ThrowIfOutOfTime();
            tools.Sweeper.Sweep(_corridors[from], batch);
            for (var lane = 0; lane < batch.Length; lane++, sample++)
            {
                for (var to = 0; to < _trip.Stops; to++)
                {
                    var arrival = tools.Sweeper.ArrivalAt(_corridors[from].Targets[to], lane);
                    legs[to][sample] = to == from ? 0 : _trip.TimeAt(to, arrival) - batch[lane];
                }
            }
        }

        Array.ForEach(legs, Array.Sort);
        return legs;
    }
}
