using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>Sums of amounts in several dimensions. An empty amount is nothing.</summary>
internal static class Loads
{
    public static void Add(Span<long> load, IReadOnlyList<long> amount)
    {
        for (var dimension = 0; dimension < amount.Count; dimension++)
        {
            load[dimension] += amount[dimension];
        }
    }

    /// <summary>Adds what a vehicle must have aboard from its start in order to serve some tasks.</summary>
    public static void AddAtStart(Span<long> load, ReadOnlySpan<RoutingTask> tasks)
    {
        foreach (var task in tasks)
        {
            Add(load, task.Type == StepType.Job ? task.Delivery : []);
        }
    }

    /// <summary>Turns the load before a task into that after it.</summary>
    public static void Serve(Span<long> load, RoutingTask task)
    {
        Add(load, task.Pickup);
        for (var dimension = 0; dimension < task.Delivery.Count; dimension++)
        {
            load[dimension] -= task.Delivery[dimension];
        }
    }

    /// <summary>Whether a load keeps to a limit, of which null is none.</summary>
    public static bool Fits(ReadOnlySpan<long> load, IReadOnlyList<long>? limit) =>
        limit is null || FitsWith(load, [], limit);

    /// <summary>Whether a load and an amount together keep to a limit.</summary>
    public static bool FitsWith(ReadOnlySpan<long> load, IReadOnlyList<long> amount, IReadOnlyList<long> limit)
    {
        for (var dimension = 0; dimension < load.Length; dimension++)
        {
            if (load[dimension] + (amount.Count == 0 ? 0 : amount[dimension]) > limit[dimension])
            {
                return false;
            }
        }

        return true;
    }
}
