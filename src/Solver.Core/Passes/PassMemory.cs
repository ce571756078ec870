using Solver.Core.Problems;
using static Solver.Core.Problems.MemoryParameters;

namespace Solver.Core.Passes;

/// <summary>How one pass divides its memory. All amounts are bytes.</summary>
/// <remarks>
/// A third of the request's memory goes to each of an engine's two caches, and a third to its threads' scratch. The
/// problem itself, the garbage and what each thread always needs come out of the part of a <see cref="MemoryPlan"/>
/// that is left over. Where that is too little, the pass first takes the room of idle workspaces, then does with fewer
/// threads, and only then shrinks its caches and its scratch.
/// </remarks>
internal sealed class PassMemory
{
    /// <summary>Two caches, and the scratch.</summary>
    private const int Parts = 3;

    /// <summary>More than any machine has, and little enough for the sums here.</summary>
    private const long MostBytes = 1L << 50;

    public PassMemory(MemoryCosts costs, PassRequest request)
    {
        var bytes = Math.Min(request.MemoryBytes, MostBytes);
        var plan = MemoryPlan.Around(bytes);
        var part = bytes / Parts;
        var garbage = Math.Max(part / 2, Memory.UsualGarbageBytes);
        var wanted = (Parts * part) + garbage;

        // The size of a part must not depend on the number of threads, or a run on effort would.
        var room = plan.TotalBytes - Memory.RuntimeBytes - costs.FixedBytes - costs.BytesPerThread;
        var scale = Math.Min(1, (double)Math.Max(room, Memory.LeastSearchBytes) / wanted);
        CacheBytes = (long)(scale * part);
        GarbageBytes = (long)(scale * garbage);
        IsCramped = scale < 1;

        var spare = Math.Max(0, room - wanted);
        var affordableHelpers = spare / Math.Max(1, costs.BytesPerThread);
        Threads = (int)Math.Min(1 + affordableHelpers, request.Threads);
        var leftOver = spare - ((Threads - 1) * costs.BytesPerThread);
        BorrowedBytes = Math.Max(0, plan.CacheBytes - leftOver);
    }

    /// <summary>How many threads may search.</summary>
    public int Threads { get; }

    /// <summary>For each of the engine's two caches.</summary>
    public long CacheBytes { get; }

    /// <summary>For all threads' scratch together.</summary>
    public long ScratchBytes => CacheBytes;

    /// <summary>What may be allocated between two collections.</summary>
    public long GarbageBytes { get; }

    /// <summary>How much of the room of idle workspaces it needs.</summary>
    public long BorrowedBytes { get; }

    /// <summary>Whether it needs all of that room, and still had to shrink.</summary>
    public bool IsCramped { get; }
}
