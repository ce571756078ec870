using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Legs;

/// <summary>
/// Rows for the orders that take their groups in one given sequence. One thread's view, for one beam.
/// </summary>
/// <remarks>
/// All partial tours of one length are then in the same group. So a leg between groups, which is costly, is timed only
/// for the few that are about to take it, and none is ever ranked against one that still has that leg's waits ahead.
/// </remarks>
/// <param name="trip">The trip.</param>
/// <param name="itinerary">The group of each stop in turn, from the origin's to home's.</param>
/// <param name="inside">The rows inside groups.</param>
/// <param name="timer">Times the legs between groups.</param>
internal sealed class ItineraryRows(Trip trip, ulong[] itinerary, RowReader inside, LegTimer timer) : ILegRows
{
    /// <summary>By depth: the rows from its group to the next, if the itinerary changes group there.</summary>
    private readonly RowReader?[] _leaving = new RowReader?[itinerary.Length];

    /// <summary>The rows to the next group at the current depth, or null if the orders stay in theirs.</summary>
    private RowReader? _current;
    private ulong _targets;

    public ulong Enter(int depth)
    {
        var targets = depth == trip.Customers ? StopSet.Of(trip.Home) : itinerary[depth + 1] & trip.AllCustomers;
        _targets = targets;
        if (itinerary[depth] == itinerary[depth + 1])
        {
            _current = null;
        }
        else
        {
            _leaving[depth] ??= new RowReader(new TimedRows(trip.Stops, targets), timer, long.MaxValue);
            _current = _leaving[depth];
        }

        return targets;
    }

    public void Prepare(ReadOnlySpan<byte> stops, ReadOnlySpan<int> times)
    {
        if (_current is not null)
        {
            timer.PrepareLegs(stops, times, _targets.Lowest());
        }

        (_current ?? inside).Prepare(stops, times);
    }

    public ReadOnlySpan<int> Row(int index, int stop, int time) => (_current ?? inside).Row(index, stop, time);
}
