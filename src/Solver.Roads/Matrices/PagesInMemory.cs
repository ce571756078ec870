using Solver.Core.Rounds;
using Solver.Roads.Routers;

namespace Solver.Roads.Matrices;

/// <summary>Keeps pages in this process. When they outgrow their room, those that were used longest ago go.</summary>
internal sealed class PagesInMemory(long mostBytes, TimeProvider clock) : IPageStore
{
    private readonly Lock _lock = new();

    /// <summary>The one that was used longest ago comes first.</summary>
    private readonly LinkedList<Entry> _entries = [];

    private long _bytes;

    public IEnumerable<Page> Find(string series, Func<Coordinates, bool> isWanted)
    {
        var oldest = clock.GetUtcNow() - IPageStore.Lifetime;
        bool IsWanted(Entry entry) => entry.Series == series
            && entry.Came > oldest
            && Array.Exists(entry.Page.Sources, source => isWanted(source.At));
        lock (_lock)
        {
            var found = _entries.Where(IsWanted).ToList();
            foreach (var entry in found)
            {
                _entries.Remove(entry.Node);
                _entries.AddLast(entry.Node);
            }

            return [.. found.OrderBy(entry => entry.Came).Select(entry => entry.Page)];
        }
    }

    public void Add(string series, Page page)
    {
        lock (_lock)
        {
            _entries.AddLast(new Entry(series, page, clock.GetUtcNow()).Node);
            _bytes += page.Bytes;
            while (_bytes > mostBytes)
            {
                _bytes -= _entries.First!.Value.Page.Bytes;
                _entries.RemoveFirst();
            }
        }
    }

    private sealed class Entry(string series, Page page, DateTimeOffset came)
    {
        public string Series => series;

        public Page Page => page;

        public DateTimeOffset Came => came;

        public LinkedListNode<Entry> Node => field ??= new(this);
    }
}
