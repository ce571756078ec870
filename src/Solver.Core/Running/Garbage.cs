namespace Solver.Core.Running;

/// <summary>Keeps dead scratch and problems from piling up beyond a memory budget.</summary>
/// <remarks>
/// Left alone, the collector lets large arrays grow to about twice what is alive. They hold no references, so
/// collecting them takes only milliseconds.
/// </remarks>
internal static class Garbage
{
    private static long _allocatedAtCollection;

    public static void CollectAfter(long bytes)
    {
        var allocated = GC.GetTotalAllocatedBytes();
        var last = Volatile.Read(ref _allocatedAtCollection);
        if (allocated - last > bytes
            && Interlocked.CompareExchange(ref _allocatedAtCollection, allocated, last) == last)
        {
            GC.Collect();
        }
    }

    /// <summary>Collects, and gives the freed memory back to the system. It may move all that is alive.</summary>
    public static void Release()
    {
        Volatile.Write(ref _allocatedAtCollection, GC.GetTotalAllocatedBytes());
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }
}
