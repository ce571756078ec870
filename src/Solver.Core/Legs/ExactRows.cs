namespace Solver.Core.Legs;

/// <summary>Exact rows on a small map, by sweeping all of it.</summary>
internal sealed class ExactRows : RowTable
{
    private const int Samples = 48;

    /// <summary>Seconds between sampled departures: a prime, so that they fall on all phases of the lights.</summary>
    private const int SampleSpacing = 211;

    private readonly Trip _trip;
    private readonly Corridor[] _corridors;

    /// <summary>By stop and stop: sampled seconds of the leg, ascending.</summary>
    private readonly int[][][] _samples;

    /// <summary>Samples the legs of a trip for which <see cref="Suit"/> holds.</summary>
    public ExactRows(Trip trip, LegTools tools)
        : base(trip.Stops)
    {
        _trip = trip;
        int[] cells = [.. Enumerable.Range(0, trip.Stops).Select(trip.Cell)];
        _corridors = [.. cells.Select(cell => tools.Cutter.Whole(cell, cells))];
        _samples = [.. Enumerable.Range(0, trip.Stops).Select(from => SampleLegs(from, tools))];
    }

    public override long Bytes =>
        base.Bytes + _corridors.Sum(corridor => corridor.Bytes) + (4L * Samples * _trip.Stops * _trip.Stops);

    public static bool Suit(Trip trip) => trip.City.Lights.Length <= CorridorCutter.LargestWholeCity;

    public override LegMatrix LuckyLegs(double share) =>
        new(_trip.Stops, (from, to) => (int)_samples[from][to].Take((int)Math.Ceiling(share * Samples)).Average());

    public override void Fill(RowStore store, int from, ReadOnlySpan<int> departures, LegTools tools)
    {
        Span<int> row = stackalloc int[Trip.RowLength];
        for (var first = 0; first < departures.Length; first += tools.Sweeper.Lanes)
        {
            var batch = departures.Slice(first, Math.Min(tools.Sweeper.Lanes, departures.Length - first));
            tools.Budget.ThrowIfOutOfTime();
            tools.Sweeper.Sweep(_corridors[from], batch);
            for (var lane = 0; lane < batch.Length; lane++)
            {
                for (var to = 0; to < _trip.Stops; to++)
                {
                    row[to] =
                        _trip.TimeAt(to, tools.Sweeper.ArrivalAt(_corridors[from].Targets[to], lane)) - batch[lane];
                }

                store.Add(from, batch[lane], row);
            }
        }

        tools.Budget.AddLegs(departures.Length * _trip.Stops);
    }

    private int[][] SampleLegs(int from, LegTools tools)
    {
        var light = _trip.City.Lights[_trip.Cell(from)];
        int[] departures =
            [.. Enumerable.Range(0, Samples).Select(index => light.Leave(Flood.AnyTime + (index * SampleSpacing)))];
        var rows = new RowStore(_trip.Stops);
        Fill(rows, from, [.. departures.Distinct()], tools);
        return [.. Enumerable.Range(0, _trip.Stops)
            .Select(to => departures.Select(time => rows.Row(rows.Find(from, time))[to]).Order().ToArray())];
    }
}
