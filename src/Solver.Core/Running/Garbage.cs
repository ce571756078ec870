namespace Solver.Core.Running;

/// <summary>Keeps dead beams and cities from piling up beyond a memory budget.</summary>
/// <remarks>
/// Left alone, the collector lets large arrays grow to about twice what is alive. They hold no references, so
/// collecting them takes only milliseconds.
/// </remarks>
internal static class Garbage
{
    private static long _allocatedAtCollection;

    public static void CollectAfter(long bytes)
    {
        var (allocated, last) = (GC.GetTotalAllocatedBytes(), Volatile.Read(ref _allocatedAtCollection));
        if (allocated - last > bytes
            && Interlocked.CompareExchange(ref _allocatedAtCollection, allocated, last) == last)
        {
            GC.Collect();
        }
    }
}
