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

    /// <summary>The arrival for a departure that it knows.</summary>
    public int ArrivalFor(int departure) => _steps[StepOf(departure)].Arrival;

    public void Remember(int departure, int arrival)
    {
        var steps = CollectionsMarshal.AsSpan(_steps);
        var found = StepOf(departure);
        if (found >= 0)
        {
            return;
        }

        var next = ~found;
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

        // A binary search for the first step that does not end before the departure. It is branch-free: the shifted
        // sign is a mask of ones if the middle step ends too early.
        var index = 0;
        for (var remaining = steps.Length; remaining > 0; remaining >>= 1)
        {
            var half = remaining >> 1;
            var endsTooEarly = (steps[index + half].Last - departure) >> 31;
            index += (remaining - half) & endsTooEarly;
        }

        return index < steps.Length && steps[index].First <= departure ? index : ~index;
    }
}
