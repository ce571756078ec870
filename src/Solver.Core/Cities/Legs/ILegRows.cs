using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Legs;

/// <summary>Gives a beam the legs from a stop, left at some time, to every stop. One thread's view.</summary>
internal interface ILegRows
{
    /// <summary>
    /// Announces how many customers the next departures have visited, and gives the stops that they may go on to.
    /// </summary>
    ulong Enter(int depth) => ulong.MaxValue;

    /// <summary>Announces departures, so that those not yet known can be worked out together.</summary>
    void Prepare(ReadOnlySpan<byte> stops, ReadOnlySpan<int> times)
    {
    }

    /// <summary>
    /// For the departure at <paramref name="index"/> of the last <see cref="Prepare"/>, the seconds until the time at
    /// each stop: <see cref="Trip.RowLength"/> values, good until the next call.
    /// </summary>
    ReadOnlySpan<int> Row(int index, int stop, int time);

    /// <summary>
    /// For the same departure, a bound on completing the tour through each next stop, which a beam ranks by in place of
    /// the time there. Empty if these legs know nothing of what comes after.
    /// </summary>
    ReadOnlySpan<int> CompletionBounds(int index) => [];
}
