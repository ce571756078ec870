using System.Runtime.CompilerServices;

namespace Solver.Core.Cities.Paths;

/// <summary>The search from many crossings at once.</summary>
internal sealed partial class Dijkstra
{
    /// <summary>
    /// Shares the whole map out among searches from some distinct cells, none of which enters another's.
    /// </summary>
    /// <param name="cells">The sources.</param>
    /// <param name="time">When each is left.</param>
    /// <param name="lead">
    /// The searches take turns, in each of which they grow by this share of their radius. In strict order of time they
    /// would each evict the others' frontiers from the cache, and take three times as long.
    /// </param>
    /// <param name="owners">Receives, by cell, the index of the source whose search took it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Partition(int[] cells, int time, double lead, Span<byte> owners)
    {
        Begin(cells[0], time);
        var searches = Array.ConvertAll(cells, _ => (Queue: new BucketQueue(), Frontier: time));
        for (var source = 0; source < cells.Length; source++)
        {
            AddSource(searches[source].Queue, cells[source], time);
            owners[cells[source]] = (byte)source;
        }

        for (var radius = 0; Size < owners.Length; radius += WindowSeconds + (int)(lead * radius))
        {
            for (var source = 0; source < cells.Length; source++)
            {
                // The searches share all but their queues and frontiers, so this one's are swapped in for its turn.
                _queue = searches[source].Queue;
                Frontier = searches[source].Frontier;
                while (!IsComplete && Frontier <= time + radius)
                {
                    foreach (var (place, leave) in ReachNextWindow())
                    {
                        _queue.Push(place, leave);
                        owners[CellOf(place, city.Columns)] = (byte)source;
                    }
                }

                searches[source].Frontier = Frontier;
            }
        }
    }
}
