using System.Runtime.Intrinsics;
using Solver.Core.Vectors;

namespace Solver.Core.Legs;

/// <summary>
/// The many-departures kernel: earliest arrivals within a corridor, one departure in each vector lane.
/// </summary>
/// <remarks>Every result is the time of a real walk, so it is never too low. One thread's scratch.</remarks>
internal abstract class Sweeper
{
    /// <summary>The most lanes of any sweeper.</summary>
    public const int MostLanes = 16;

    /// <summary>How many departures one sweep takes.</summary>
    public abstract int Lanes { get; }

    /// <summary>A sweeper on the widest vectors that this processor has.</summary>
    public static Sweeper Create() => Create(VectorWidth.Widest);

    public static Sweeper Create(int bits) => bits switch
    {
        512 => new Sweeper<Lanes512, Vector512<int>>(),
        256 => new Sweeper<Lanes256, Vector256<int>>(),
        _ => new Sweeper<Lanes128, Vector128<int>>(),
    };

    /// <summary>Works out the arrivals for one to <see cref="Lanes"/> departures from the corridor's source.</summary>
    /// <returns>How many times a node was relaxed: the sweep's cost.</returns>
    public abstract long Sweep(Corridor corridor, ReadOnlySpan<int> departures);

    /// <summary>The last sweep's arrival at a node, for the departure in a lane.</summary>
    public abstract int ArrivalAt(int node, int lane);
}
