using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Solver.Core.Cities.Model;

/// <summary>What is known of one leg's arrival as a function of its departure.</summary>
/// <remarks>
/// By FIFO, which holds in a corridor as on the whole map, the function never falls. So two departures with the same
/// arrival fix all between them, and what is remembered never changes an answer. Not thread-safe.
/// </remarks>
internal sealed class ArrivalFunction
{
    /// <summary>Disjoint ranges of departures with one arrival each, ascending.</summary>
    private readonly List<(int First, int Last, int Arrival)> _steps = [];

    public long Bytes => 12L * _steps.Capacity;

    public bool Knows(int departure) => StepOf(departure) >= 0;

    /// <summary>For a departure that it knows.</summary>
    public int ArrivalFor(int departure) => _steps[StepOf(departure)].Arrival;

    public void Remember(int departure, int arrival)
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
}
