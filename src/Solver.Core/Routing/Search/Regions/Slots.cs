using System.Runtime.Intrinsics;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Regions;

/// <summary>
/// Numbers a region's stops densely: its tasks, then its vehicles' starts, and then their ends. The leg that leaves a
/// task or a start is that slot's gap, into which another task may be inserted.
/// </summary>
internal sealed class Slots(RoutingModel model)
{
    /// <summary>The slot of a stop that is not in the region.</summary>
    public const int Outside = -1;

    /// <summary>By stop.</summary>
    public Column<int> OfStop { get; } = new([.. Enumerable.Repeat(Outside, model.StopCount)]);

    /// <summary>By slot.</summary>
    public Column<int> Stops { get; } = new(model.StopCount);

    /// <summary>By slot.</summary>
    public Column<int> Places { get; } = new(model.StopCount);

    public int TaskCount { get; private set; }

    /// <summary>The tasks and the starts.</summary>
    public int GapCount { get; private set; }

    public int Count { get; private set; }

    /// <summary><see cref="Count"/>, rounded up to whole vectors.</summary>
    public int Width => WholeVectors(Count);

    public static int WholeVectors(int count) => (count + Vector256<int>.Count - 1) & -Vector256<int>.Count;

    public void Load(IEnumerable<int> tasks, int[] vehicles)
    {
        foreach (var stop in Stops.Slice(0, Count))
        {
            OfStop[stop] = Outside;
        }

        Count = 0;
        Add(tasks);
        TaskCount = Count;
        Add(vehicles.Select(vehicle => model.Vehicles[vehicle].Start));
        GapCount = Count;
        Add(vehicles.Select(vehicle => model.Vehicles[vehicle].End));
    }

    private void Add(IEnumerable<int> stops)
    {
        foreach (var stop in stops)
        {
            OfStop[stop] = Count;
            Stops[Count] = stop;
            Places[Count] = model.Stops[stop].Place;
            Count++;
        }
    }
}
