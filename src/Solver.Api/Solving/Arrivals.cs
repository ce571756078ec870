namespace Solver.Api.Solving;

/// <summary>The problems that this process is still reading. The store knows nothing of them yet.</summary>
internal sealed class Arrivals
{
    /// <summary>In the order in which they came.</summary>
    private readonly List<Arrival> _all = [];

    /// <summary>Counts a problem until the result is disposed.</summary>
    public Arrival Add()
    {
        var arrival = new Arrival(_all);
        lock (_all)
        {
            _all.Add(arrival);
        }

        return arrival;
    }

    internal sealed class Arrival(List<Arrival> all) : IDisposable
    {
        /// <summary>How many came earlier, and have been neither admitted nor refused.</summary>
        public int CountAhead()
        {
            lock (all)
            {
                return all.IndexOf(this);
            }
        }

        public void Dispose()
        {
            lock (all)
            {
                all.Remove(this);
            }
        }
    }
}
