using Solver.Core.Rounds;
using Solver.Roads.Routers;

namespace Solver.Roads.Matrices;

/// <summary>Keeps the pages that have come, so that none is asked for twice. Thread-safe.</summary>
internal interface IPageStore
{
    /// <summary>Roads change, so a page is not used for longer than this.</summary>
    static readonly TimeSpan Lifetime = TimeSpan.FromDays(7);

    /// <summary>The pages of a series, the oldest first. Those without a wanted source may be left out.</summary>
    IEnumerable<Page> Find(string series, Func<Coordinates, bool> isWanted);

    void Add(string series, Page page);
}
