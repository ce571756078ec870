using System.Runtime.Intrinsics;
using Solver.Core.Running.Vectors;

namespace Solver.Core.Cities.Paths;

/// <summary>
/// Earliest arrivals within a corridor by a label-correcting algorithm, one departure in each vector lane.
/// </summary>
/// <remarks>Every result is the time of a real walk, so it is never too low. One thread's scratch.</remarks>
internal abstract class LabelCorrector
{
    /// <summary>The most lanes of any corrector.</summary>
    public const int MostLanes = 16;

    /// <summary>How many departures one run takes.</summary>
    public abstract int Lanes { get; }

    /// <summary>A corrector on the widest vectors that this processor has.</summary>
    public static LabelCorrector Create() => Create(VectorWidth.Widest);

    public static LabelCorrector Create(int bits) => bits switch
    {
        512 => new LabelCorrector<Lanes512, Vector512<int>>(),
        256 => new LabelCorrector<Lanes256, Vector256<int>>(),
        _ => new LabelCorrector<Lanes128, Vector128<int>>(),
    };

    /// <summary>Works out the arrivals for one to <see cref="Lanes"/> departures, from any of the sources.</summary>
    /// <returns>How many times a node was relaxed: the run's cost.</returns>
    public abstract long Run(Corridor corridor, ReadOnlySpan<Departure> departures);

    /// <summary>The same for departures from the first source.</summary>
    public long Run(Corridor corridor, ReadOnlySpan<int> times)
    {
        Span<Departure> departures = stackalloc Departure[times.Length];
        for (var lane = 0; lane < times.Length; lane++)
        {
            departures[lane] = new(0, times[lane]);
        }

        return Run(corridor, departures);
    }

    /// <summary>The last run's arrival at a node, for the departure in a lane.</summary>
    public abstract int ArrivalAt(int node, int lane);
}
