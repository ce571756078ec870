using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Roads.Calls;
using Solver.Roads.Geometry;
using Solver.Roads.Routers;

namespace Solver.Roads.Matrices;

/// <summary>Fills one matrix: first from the pages that are kept, and then page by page from the router.</summary>
internal sealed class MatrixFetch
{
    /// <summary>How many places are tried for one that is on the map, before the map is blamed.</summary>
    private const int MostAnchors = 6;

    private readonly Router _router;
    private readonly IPageStore _store;
    private readonly DateTime? _departure;

    /// <summary>Names the pages that answer the same question.</summary>
    private readonly string _series;

    /// <summary>A place on the roads that join most of the others, once one is needed.</summary>
    private int? _anchor;

    public MatrixFetch(Router router, IPageStore store, IEnumerable<Coordinates> places, DateTime? departure)
    {
        _router = router;
        _store = store;
        _departure = departure;
        _series = Digest.Of($"{router.Link.Address.Identity} {router.Profile} {departure:s}");
        Matrix = new(places);
        foreach (var page in store.Find(_series, Matrix.Holds))
        {
            Matrix.Take(page);
        }
    }

    public RoadMatrix Matrix { get; }

    /// <summary>Fetches what is lacking, and tells whether it got to the end.</summary>
    /// <param name="mayGoOn">Is asked before each page.</param>
    /// <param name="cancellation">Gives up.</param>
    public async Task<bool> TryCompleteAsync(Func<bool> mayGoOn, CancellationToken cancellation)
    {
        while (Matrix.CellsLacking > 0)
        {
            foreach (var block in Paging.Plan(Matrix.Side, Matrix.ColumnsLackingIn, _router.LimitsAt(_departure)))
            {
                if (!mayGoOn())
                {
                    return false;
                }

                if (await TryFetchAsync(block.Rows, block.Columns, cancellation) is { } refused)
                {
                    await MeetAsync(refused, block, cancellation);
                    break;
                }
            }
        }

        return true;
    }

    /// <returns>Null if the page has come, and is kept.</returns>
    private async Task<ObjectionException?> TryFetchAsync(int[] rows, int[] columns, CancellationToken cancellation)
    {
        Coordinates[] PointsAt(int[] indices) => Array.ConvertAll(indices, index => Matrix.Points[index]);
        try
        {
            Keep(await _router.FetchPageAsync(PointsAt(rows), PointsAt(columns), _departure, cancellation));
            return null;
        }
        catch (ObjectionException refused)
        {
            return refused;
        }
    }

    private void Keep(Page page)
    {
        Matrix.Take(page);
        _store.Add(_series, page);
    }

    /// <summary>Lowers the limits or sets places aside, so that the next plan avoids what was refused.</summary>
    private async Task MeetAsync(ObjectionException refused, Block block, CancellationToken cancellation)
    {
        var isMet = refused.Objection == Objection.Unconnected
            ? await TrySetAsideAsync([.. block.Rows.Union(block.Columns)], cancellation)
            : _router.TryShrinkBelow(block.Rows.Length, block.Columns.Length, refused.Objection);
        if (!isMet)
        {
            throw refused.Refusal;
        }
    }

    /// <summary>
    /// One unconnected place makes a router refuse a whole page, without saying which. Bisection finds each such place.
    /// </summary>
    /// <returns>Whether there was any.</returns>
    private async Task<bool> TrySetAsideAsync(int[] suspects, CancellationToken cancellation)
    {
        _anchor ??= await FindAnchorAsync(cancellation);
        if (await TryFetchAsync([_anchor.Value], suspects, cancellation) is not { } refused)
        {
            return false;
        }

        if (suspects is not [var only])
        {
            var half = suspects.Length / 2;
            return await TrySetAsideAsync(suspects[..half], cancellation)
                | await TrySetAsideAsync(suspects[half..], cancellation);
        }

        if (refused.Objection != Objection.Unconnected)
        {
            throw refused.Refusal;
        }

        Keep(new([new(Matrix.Points[only], double.PositiveInfinity)], Targets: [], Seconds: [], Metres: []));
        return true;
    }

    /// <summary>The first of the most central places that is joined to the next of them.</summary>
    private async Task<int> FindAnchorAsync(CancellationToken cancellation)
    {
        var middle = Sphere.MiddleOf(Matrix.Points);
        var central = Enumerable.Range(0, Matrix.Side).OrderBy(index => Sphere.Metres(Matrix.Points[index], middle))
            .Take(MostAnchors).ToList();
        foreach (var (rank, place) in central.Index())
        {
            if (await TryFetchAsync([place], [central[(rank + 1) % central.Count]], cancellation) is null)
            {
                return place;
            }
        }

        throw _router.Link.Failure(
            new Message(
                "roads.offMap",
                "knows no road between the places; does its map cover them, and is the longitude given first?"));
    }
}
