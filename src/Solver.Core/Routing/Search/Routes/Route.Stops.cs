using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Routes;

/// <summary>The changes to a route's stops. Each notes which of them the next update must look at.</summary>
internal sealed partial class Route
{
    private Change _change;

    /// <summary>Makes the next update work everything out.</summary>
    public void ForgetCaches() => _change = Change.All;

    /// <summary>Gives it other tasks.</summary>
    public void Assign(ReadOnlySpan<int> tasks)
    {
        if (tasks.Length + 2 > Stops.Length)
        {
            Reserve(2 * tasks.Length);
        }

        var head = tasks.CommonPrefixLength(Tasks);
        var tail = 1;
        while (head + tail <= Math.Min(Count, tasks.Length) && tasks[^tail] == Stops[Count + 1 - tail])
        {
            tail++;
        }

        _change = _change.And(head + 1, tail);
        tasks.CopyTo(Stops.Slice(1, tasks.Length));
        Count = tasks.Length;
        Stops[Count + 1] = Vehicle.End;
    }

    /// <summary>Puts other tasks in the place of as many, from a position on.</summary>
    public void Replace(int first, ReadOnlySpan<int> tasks)
    {
        _change = _change.And(first, tail: Count + 2 - first - tasks.Length);
        tasks.CopyTo(Stops.Slice(first, tasks.Length));
    }

    /// <summary>Puts a task on the leg after a position.</summary>
    public void Insert(int task, int after)
    {
        if (Count + 2 == Stops.Length)
        {
            Reserve(2 * Count);
        }

        var stops = Stops;
        for (var position = Count + 1; position > after; position--)
        {
            stops[position + 1] = stops[position];
        }

        stops[after + 1] = task;
        Count++;
        _change = _change.And(after + 1, tail: Count - after);
    }

    public void RemoveAt(int position)
    {
        Stops.Slice(position + 1, Count + 1 - position).CopyTo(Stops.Slice(position, Count + 1 - position));
        Count--;
        _change = _change.And(position, tail: Count + 2 - position);
    }

    /// <summary>Removes the tasks whose entry, found through their slot, is <see cref="TaskTerms.None"/>.</summary>
    public void RemoveUnowned(Column<int> slotOfTask, Column<int> ownerOfSlot)
    {
        var stops = Stops;
        var count = Count;
        var next = 1;
        while (next <= count && ownerOfSlot[slotOfTask[stops[next]]] != TaskTerms.None)
        {
            next++;
        }

        var first = next;
        var lastRemoved = 0;
        for (var position = first; position <= count; position++)
        {
            // Every stop is written, and the next one overwrites a stop that goes.
            var task = stops[position];
            var goes = ownerOfSlot[slotOfTask[task]] == TaskTerms.None;
            stops[next] = task;
            next += goes ? 0 : 1;
            lastRemoved = goes ? position : lastRemoved;
        }

        _change = _change.And(first, tail: count + 1 - lastRemoved);
        Count = next - 1;
        stops[next] = Vehicle.End;
    }
}
