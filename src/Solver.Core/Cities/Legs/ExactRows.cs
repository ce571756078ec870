using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Legs;

/// <summary>The rows that a model has cheaply: exact ones to all stops, or those inside its groups.</summary>
internal sealed class ExactRows : RowTable
{
    /// <summary>Rows timed by one call: a whole number of vectors of any width, and 16 KB of stack.</summary>
    private const int Batch = 64;

    private readonly int _stops;

    /// <summary>By stop and stop: sampled seconds of the leg, ascending.</summary>
    private readonly int[][][] _samples;

    /// <param name="model">The problem.</param>
    /// <param name="timer">Samples the legs.</param>
    /// <param name="groups">Null for rows to all stops. Otherwise legs that leave a group are 0.</param>
    public ExactRows(TravelModel model, LegTimer timer, StopGroups? groups = null)
        : base(model.Trip.Stops)
    {
        _stops = model.Trip.Stops;
        _samples = new int[_stops][][];
        for (var from = 0; from < _stops; from++)
        {
            var hasRows = groups is null || groups.HasCompany(from);
            _samples[from] = hasRows
                ? SampleLegs(from, model.SampleDepartures(from, Rows.Samples), timer)
                : [.. Enumerable.Repeat<int[]>([0], _stops)];
        }
    }

    public override long Bytes => base.Bytes + (4L * Rows.Samples * _stops * _stops);

    /// <summary>Time-blind legs: the mean of each one over the fastest share of its departures.</summary>
    public LegMatrix LowerTailMeans(double share)
    {
        var fastest = (int)Math.Ceiling(share * Rows.Samples);
        return new LegMatrix(_stops, (from, to) => (int)_samples[from][to].Take(fastest).Average());
    }

    public override void Fill(RowStore store, int from, ReadOnlySpan<int> departures, LegTimer timer)
    {
        Span<int> rows = stackalloc int[Math.Min(Batch, departures.Length) * Trip.RowLength];
        for (var first = 0; first < departures.Length; first += Batch)
        {
            var batch = departures.Slice(first, Math.Min(Batch, departures.Length - first));
            timer.TimeRows(from, batch, rows);
            for (var index = 0; index < batch.Length; index++)
            {
                store.Add(from, batch[index], rows[(index * Trip.RowLength)..]);
            }
        }
    }

    /// <summary>By stop: the seconds of the leg to it for each of some departures, ascending.</summary>
    private int[][] SampleLegs(int from, int[] departures, LegTimer timer)
    {
        var rows = new RowStore(_stops);
        Fill(rows, from, [.. departures.Distinct()], timer);
        var ids = Array.ConvertAll(departures, time => rows.Find(from, time));
        int[] SortedLegsTo(int to) => [.. ids.Select(id => rows.Row(id)[to]).Order()];
        return [.. Enumerable.Range(0, _stops).Select(SortedLegsTo)];
    }
}
