namespace Solver.Roads.Routers;

/// <summary>What one request may ask. These begin as the server's defaults, and shrink when it refuses.</summary>
/// <param name="Pairs">A page's sources times its targets.</param>
/// <param name="RoutePoints">The places of a route.</param>
internal sealed record RouterLimits(int Pairs, int RoutePoints)
{
    /// <summary>A page's sources plus its targets.</summary>
    public int Points { get; init; } = int.MaxValue;

    /// <summary>The same for a page that is a single row or column.</summary>
    public int PointsOfLine { get; init; } = int.MaxValue;

    /// <summary>A page's sources.</summary>
    public int Sources { get; init; } = int.MaxValue;

    /// <summary>The most targets of a page with so many sources; 0 if those alone are too many.</summary>
    public int TargetsBeside(int sources)
    {
        var ofBlock = (sources == 1 ? PointsOfLine : Points) - sources;
        var ofColumn = sources < PointsOfLine ? 1 : 0;
        return sources > Sources ? 0 : Math.Min(Pairs / sources, Math.Max(ofBlock, ofColumn));
    }
}
