using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>The legs between places as one vehicle drives them, by the letter of the rules.</summary>
/// <param name="table">The vehicle's profile.</param>
/// <param name="speedFactor">See <see cref="Vehicle.SpeedFactor"/>.</param>
internal sealed class Roads(TravelTable table, double speedFactor)
{
    /// <summary>The leg from an open start or to an open end. It takes no time and costs nothing.</summary>
    private const int NoLeg = -1;

    public TravelTable Table => table;

    /// <summary>The number of the leg between two places, of which a null is an open start or end.</summary>
    public int Leg(int? from, int? to) => from is { } row && to is { } column ? (row * table.Side) + column : NoLeg;

    public bool HasWay(int leg) => leg == NoLeg || table.Seconds[leg * table.Layers] != TrafficPeriod.NoWay;

    /// <summary>The seconds of a leg that is driven wholly in one period; 0 if there is no way.</summary>
    public long Seconds(int leg, int period)
    {
        if (leg == NoLeg || !HasWay(leg))
        {
            return 0;
        }

        var inTraffic = table.SpeedFactors is { } factors
            ? Divide(table.Seconds[leg], factors[period])
            : table.Seconds[(leg * table.Layers) + period];
        return Divide(inTraffic, speedFactor);
    }

    /// <summary>No departure drives the leg in fewer seconds.</summary>
    public long LeastSeconds(int leg)
    {
        var least = Seconds(leg, 0);
        for (var period = 1; period < table.Starts.Length; period++)
        {
            least = Math.Min(least, Seconds(leg, period));
        }

        return least;
    }

    public long Metres(int leg) => LengthIn(table.Metres, leg);

    /// <summary>The leg's entry in the profile's matrix of costs.</summary>
    public long Cost(int leg) => LengthIn(table.Costs, leg);

    /// <summary>When a leg ends that is driven without a break. Leaving later never arrives earlier.</summary>
    public long Arrival(int leg, long departure) => table.Starts.Length == 1
        ? departure + Seconds(leg, 0)
        : new LegUnderWay(this, leg, departure).Arrive();

    private static long Divide(long seconds, double factor) => factor == 1 ? seconds : (long)((seconds / factor) + 0.5);

    private long LengthIn(int[]? matrix, int leg) => matrix is null || leg == NoLeg || !HasWay(leg) ? 0 : matrix[leg];
}
