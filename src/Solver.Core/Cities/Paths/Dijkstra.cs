using System.Diagnostics;
using System.Runtime.CompilerServices;
using Solver.Core.Running;

namespace Solver.Core.Cities.Paths;

/// <summary>Exact earliest arrivals from one crossing: time-dependent Dijkstra. One thread's scratch.</summary>
/// <remarks>
/// Lights are FIFO and every street takes the same time, so when crossings are expanded in order of leaving time the
/// first touch is final: one push each and no decrease-key. Nothing pushed can be due within
/// <see cref="WindowSeconds"/>, so a whole window is expanded at once, in loops without unpredictable branches.
/// </remarks>
internal sealed partial class Dijkstra(City city, Budget budget)
{
    private const int WindowSeconds = Rules.StreetSeconds + 1;
    private const int CrossingsBetweenClockChecks = 1 << 16;

    /// <summary>The leaving time of a cell that an aimed search has reached, but does not go on from.</summary>
    private const int OffCourse = int.MaxValue;

    // A place is (row << 12) | column, so that the map's edges are found without a division.
    private const int ColumnBits = 12;
    private const int ColumnMask = (1 << ColumnBits) - 1;

    /// <summary>By reached cell: the earliest time at which it can be left.</summary>
    private readonly int[] _leave = HugePages.For(GC.AllocateUninitializedArray<int>(city.Lights.Length));

    /// <summary>A bit for each cell that has been reached.</summary>
    private readonly ulong[] _reached = new ulong[(city.Lights.Length + 63) / 64];
    private BucketQueue _queue = new();

    /// <summary>The crossings of the window that is being expanded, and their neighbours that are new.</summary>
    private (int Place, int Time)[] _due = [];
    private (int Place, int Time)[] _touched = [];
    private Aim? _aim;
    private int _source;
    private bool _waits;
    private int _sinceClockCheck;

    /// <summary>No crossing that is still unreached can be arrived at before this time.</summary>
    /// <remarks>It would be reached from a crossing still queued, which leaves after the last one expanded.</remarks>
    public int Frontier { get; private set; }

    /// <summary>How many crossings have been reached.</summary>
    public int Size { get; private set; }

    /// <summary>About how many it would have reached without an aim.</summary>
    public int PlainSize => Math.Max(Size, _aim?.PlainSize ?? 0);

    /// <summary>What this search has cost, in the units of <see cref="Budget.Work"/>.</summary>
    public int Work => 1 + (Size / 16);

    public bool IsComplete => _queue.Count == 0;

    /// <summary>A number for each cell, free for any use between the end of one search and the next.</summary>
    public Span<int> Scratch => _leave;

    /// <summary>Begins anew from a cell, left at <paramref name="time"/>.</summary>
    /// <param name="cell">The source.</param>
    /// <param name="time">When the robot leaves it.</param>
    /// <param name="waits">False takes every light as green, which bounds all departures from below.</param>
    public void Begin(int cell, int time, bool waits = true)
    {
        Array.Clear(_reached);
        _aim = null;
        _source = cell;
        _waits = waits;
        Frontier = time;
        Size = 0;
        AddSource(_queue, cell, time);
    }

    /// <summary>
    /// Begins anew, and searches until a target is reached; within an <see cref="Aim"/>, given a pace.
    /// </summary>
    /// <remarks>
    /// An aimed search finds real walks, but may miss a faster one. It reaches no cell far off its way, so only the
    /// target and the cells on walks to it may be asked for. If it does not get there in time, a plain one follows.
    /// </remarks>
    public void BeginTowards(int target, int cell, int time, Pace? pace)
    {
        Begin(cell, time);
        _aim = pace is { } known ? new Aim(city, known, cell, target, time) : null;
        while (!HasReached(target) && !IsComplete)
        {
            Advance();
        }

        if (!HasReached(target) || _leave[target] == OffCourse)
        {
            BeginTowards(target, cell, time, pace: null);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasReached(int cell) => (_reached[cell >> 6] & (1UL << cell)) != 0;

    /// <summary>The earliest time at which a reached cell can be left.</summary>
    public int LeaveAt(int cell)
    {
        Debug.Assert(HasReached(cell), "The scratch is not cleared, so an unreached cell holds an old time.");
        return _leave[cell];
    }

    /// <summary>The earliest arrival at a cell, searching on as far as needed.</summary>
    public int ArrivalAt(int cell)
    {
        while (!HasReached(cell))
        {
            Advance();
        }

        return cell == _source ? _leave[cell] : _leave[Predecessor(cell)] + Rules.StreetSeconds;
    }

    /// <summary>The neighbour from which a reached cell, other than the source, is reached first.</summary>
    public int Predecessor(int cell)
    {
        var best = -1;
        foreach (var neighbour in new Neighbours(city, cell))
        {
            if (HasReached(neighbour) && (best < 0 || _leave[neighbour] < _leave[best]))
            {
                best = neighbour;
            }
        }

        return best;
    }

    /// <summary>Searches one window further. The search must not be complete.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance()
    {
        foreach (var (place, time) in ReachNextWindow())
        {
            if (_aim is not { } aim || aim.Admits(place >> ColumnBits, place & ColumnMask, time))
            {
                _queue.Push(place, time);
            }
            else
            {
                _leave[CellOf(place, city.Columns)] = OffCourse;
            }
        }
    }

    /// <summary>Searches one window further, and adds the cells that it reaches to a list.</summary>
    public void Advance(List<int> reached)
    {
        foreach (var (place, time) in ReachNextWindow())
        {
            _queue.Push(place, time);
            reached.Add(CellOf(place, city.Columns));
        }
    }

    /// <summary>
    /// Searches one window further, but only through cells where this search's time and another's add up to at most
    /// <paramref name="limit"/>. Those cells are added to <paramref name="admitted"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AdvanceWithin(Dijkstra other, int limit, List<int> admitted)
    {
        foreach (var (place, time) in ReachNextWindow())
        {
            // Both times include crossing the cell, which a walk through it does once.
            var cell = CellOf(place, city.Columns);
            if (other.HasReached(cell) && other.LeaveAt(cell) <= limit - time + city.Lights[cell].Cross)
            {
                _queue.Push(place, time);
                admitted.Add(cell);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CellOf(int place, int columns) => ((place >> ColumnBits) * columns) + (place & ColumnMask);

    private void AddSource(BucketQueue queue, int cell, int time)
    {
        Size += Claim(_reached, cell);
        _leave[cell] = time;
        queue.Reset(time);
        var (row, column) = Math.DivRem(cell, city.Columns);
        queue.Push((row << ColumnBits) | column, time);
    }

    /// <summary>
    /// Expands the crossings that are due, and gives the newly reached ones with their leaving times.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<(int Place, int Time)> ReachNextWindow()
    {
        if (_sinceClockCheck >= CrossingsBetweenClockChecks)
        {
            _sinceClockCheck = 0;
            budget.ThrowIfOutOfTime();
        }

        if (_due.Length < _queue.Count)
        {
            _due = new (int, int)[2 * _queue.Count];
            _touched = new (int, int)[(4 * _due.Length) + 1];
        }

        var dueCount = _queue.PopWindow(WindowSeconds, _due);
        var due = _due.AsSpan(0, dueCount);
        var touchedCount = TouchNeighbours(due);
        var touched = _touched.AsSpan(0, touchedCount);
        var columns = city.Columns;
        var leaves = _leave;
        var waits = _waits;
        var lights = city.Lights;

        // A loop of its own, so that its cache misses overlap instead of queueing behind the pushes.
        foreach (ref var next in touched)
        {
            var cell = CellOf(next.Place, columns);
            var arrival = next.Time + Rules.StreetSeconds;
            var leave = waits ? lights[cell].Leave(arrival) : arrival + lights[cell].Cross;
            next.Time = leave;
            leaves[cell] = leave;
        }

        Debug.Assert(due[^1].Time + Rules.StreetSeconds >= Frontier, "Crossings are expanded in order of time.");
        Frontier = due[^1].Time + Rules.StreetSeconds;
        Size += touched.Length;
        _sinceClockCheck += due.Length;
        return touched;
    }

    /// <summary>
    /// Claims the unreached neighbours of some crossings, and lists each with the time at which its predecessor is
    /// left.
    /// </summary>
    /// <returns>How many it listed in <see cref="_touched"/>.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TouchNeighbours(ReadOnlySpan<(int Place, int Time)> due)
    {
        var reached = _reached;
        var touched = _touched;
        var columns = city.Columns;
        var lastRow = city.Rows - 1;
        var count = 0;
        foreach (var (place, time) in due)
        {
            var row = place >> ColumnBits;
            var column = place & ColumnMask;
            var cell = (row * columns) + column;
            var west = column > 0 ? Claim(reached, cell - 1) : 0;
            var north = row > 0 ? Claim(reached, cell - columns) : 0;
            var south = row < lastRow ? Claim(reached, cell + columns) : 0;
            var east = column < columns - 1 ? Claim(reached, cell + 1) : 0;

            // This is branch-free: each neighbour is written, and the next one overwrites it unless it is new.
            touched[count] = (place - 1, time);
            count += west;
            touched[count] = (place - (1 << ColumnBits), time);
            count += north;
            touched[count] = (place + (1 << ColumnBits), time);
            count += south;
            touched[count] = (place + 1, time);
            count += east;
        }

        return count;
    }

    /// <summary>Marks a cell as reached, and gives 1 if it was not before, or else 0. It is branch-free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Claim(ulong[] reached, int cell)
    {
        ref var word = ref reached[cell >> 6];
        var before = word;
        word = before | (1UL << cell);
        return (int)(~before >> cell) & 1;
    }
}
