using Solver.Core.Cities.Beams;
using Solver.Core.Cities.Legs;
using static Solver.Core.MultiStart.StartParameters;
using static Solver.Core.Problems.MemoryParameters;

namespace Solver.Core.Passes;

/// <summary>How one pass divides its memory. All amounts are bytes.</summary>
/// <remarks>
/// A third of the request's memory goes to each of the two caches, and a third to the beams. The problem itself, the
/// garbage and the threads' timers come out of the part of a <see cref="MemoryPlan"/> that is left over.
/// Where that is too little, the pass first takes the room of idle workspaces, then does with fewer threads, and only
/// then shrinks its caches and beams.
/// </remarks>
internal sealed class PassMemory
{
    /// <summary>The rows, and either the model's cache or a time-expanded graph.</summary>
    private const int Caches = 2;

    /// <summary>Beside its layers, a beam has a guided beam's costs and steps for each state.</summary>
    private const int ExtraBytesPerState = 6;

    /// <summary>And a shortlist and a hash table for each unit of width.</summary>
    private const int ExtraBytesPerWidth = 64;

    /// <summary>More than any machine has, and little enough for the sums here.</summary>
    private const long MostBytes = 1L << 50;

    private readonly long _beamBytes;
    private readonly int _beams;

    public PassMemory(ModelCosts costs, PassRequest request)
    {
        var bytes = Math.Min(request.MemoryBytes, MostBytes);
        var plan = MemoryPlan.Around(bytes);
        var third = bytes / 3;
        var garbage = Math.Max(third / 2, Memory.UsualGarbageBytes);
        var wanted = ((Caches + 1) * third) + garbage;

        // Nothing that sizes a beam may depend on the number of threads, or a run on effort would.
        var room = plan.TotalBytes - Memory.RuntimeBytes - costs.FixedBytes - costs.PeakTimerBytes;
        var share = Math.Min(1, (double)Math.Max(room, Memory.LeastSearchBytes) / wanted);
        CacheBytes = _beamBytes = (long)(share * third);
        GarbageBytes = (long)(share * garbage);
        IsCramped = share < 1;

        var spare = Math.Max(0, room - wanted);
        Threads = (int)Math.Min(1 + (spare / Math.Max(1, costs.PeakTimerBytes)), request.Threads);
        _beams = request.Work is null ? Threads : Starts.PerWave;
        BorrowedBytes = Math.Max(0, plan.CacheBytes - (spare - ((Threads - 1) * costs.PeakTimerBytes)));
    }

    /// <summary>How many threads may search.</summary>
    public int Threads { get; }

    /// <summary>For each of the workspace's caches.</summary>
    public long CacheBytes { get; }

    /// <summary>What may be allocated between two collections.</summary>
    public long GarbageBytes { get; }

    /// <summary>How much of the room of idle workspaces it needs.</summary>
    public long BorrowedBytes { get; }

    /// <summary>Whether it needs all of that room, and still had to shrink.</summary>
    public bool IsCramped { get; }

    /// <summary>The widest that all its beams can be at once.</summary>
    public long WidestBeam(int customers) =>
        _beamBytes / _beams / (((Layer.BytesPerState + ExtraBytesPerState) * customers) + ExtraBytesPerWidth);

    /// <summary>The same for a beam that runs alone, on a model that has no caches.</summary>
    public long WidestLoneBeam(int bytesPerWidth) => (_beamBytes + CacheBytes) / bytesPerWidth;
}
