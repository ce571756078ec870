using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Search;

/// <summary>The real legs of a small map, where a departure's legs to all stops are cheap.</summary>
internal sealed class RealLegsInRows(ExactRows rows, CityTools tools) : IRealLegs
{
    private readonly RowReader _reader = tools.ReaderOf(rows);

    public LegMatrix LowerTailMeans(double share) => rows.LowerTailMeans(share);

    public int TimeAt(int to, int from, int departure)
    {
        _reader.Prepare([(byte)from], [departure]);
        return departure + _reader.Row(0, from, departure)[to];
    }

    public TimedOrder? RunBeam(Stretch stretch, TreeEstimate estimate, int width, int horizon) =>
        tools.Beam.Run(stretch, _reader, estimate, width, horizon: horizon);
}
